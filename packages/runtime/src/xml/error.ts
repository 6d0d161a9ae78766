/** The error for a document that cannot be read. Its message continues "… because". @internal */
export class XmlError extends Error {
  /** Text from the document. It is kept apart so that secrets can be masked before it is shown. */
  readonly quoted: string | undefined;

  constructor(message: string, quoted?: string) {
    super(message);
    this.quoted = quoted;
  }
}
