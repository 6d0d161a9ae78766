import { printable } from "@ccsg/runtime/toolkit";

export interface Place {
  readonly file: string;
  readonly line?: number;
}

export const located = ({ file, line }: Place, message: string): string =>
  printable(`${file}${line === undefined ? "" : `:${line}`}: ${message}`);

/** A WSDL or schema that cannot be read or represented. */
export class WsdlError extends Error {
  override readonly name: string = "WsdlError";
  readonly file: string;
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

/** Hears of something that is read but not carried into the model. */
export type Warn = (place: Place, message: string) => void;

/** A WSDL that is sound as a file, but has nothing that can be called. */
export class UnusableWsdlError extends WsdlError {}

/** For a part that the rest can do without: its fault is returned, not thrown. */
export function attempt<Result>(read: () => Result): Result | WsdlError {
  try {
    return read();
  } catch (error) {
    if (error instanceof WsdlError) return error;
    throw error;
  }
}
