/** A document that cannot be read. The message continues "… because". */
export class XmlError extends Error {
  /** Text from the document. It is kept apart so that secrets can be masked before it is shown. */
  readonly quoted: string | undefined;

  constructor(message: string, quoted?: string) {
    super(message);
    this.quoted = quoted;
  }
}
