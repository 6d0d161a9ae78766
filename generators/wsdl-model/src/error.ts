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
