import { printable } from "@ccsg/runtime/toolkit";

/** A place in a WSDL or a schema. */
export interface Place {
  /** The document's path or URL. */
  readonly file: string;
  /** The line, counted from 1. */
  readonly line?: number;
}

/** Puts `file:line: ` before a message, and replaces any control characters. @internal */
export const located = ({ file, line }: Place, message: string): string =>
  printable(`${file}${line === undefined ? "" : `:${line}`}: ${message}`);

/** The error for a WSDL or a schema that cannot be read or represented. Its message starts with the place. */
export class WsdlError extends Error {
  override readonly name: string = "WsdlError";
  /** The path or URL of the document that has the problem. */
  readonly file: string;
  /** The line of the problem, counted from 1, if it is known. */
  readonly line: number | undefined;
  /** The message without its place. */
  readonly problem: string;

  constructor(place: Place, message: string) {
    super(located(place, message));
    this.file = place.file;
    this.line = place.line;
    this.problem = message;
  }
}

/** Receives a warning, such as one about a part of a WSDL that the model leaves out. */
export type Warn = (place: Place, message: string) => void;

/** The error for a WSDL that can be read, but has nothing that can be called. */
export class UnusableWsdlError extends WsdlError {}

/** Runs `read` and returns a `WsdlError` instead of throwing it. Use it for a part that can be left out. */
export function attempt<Result>(read: () => Result): Result | WsdlError {
  try {
    return read();
  } catch (error) {
    if (error instanceof WsdlError) return error;
    throw error;
  }
}
