const BRAND = Symbol.for("@ccsg/runtime.SoapFault");

export interface FaultInit {
  /** Whose fault it is. @defaultValue "Server" */
  readonly faultCode?: "Client" | "Server" | "MustUnderstand";
  /** The name of one of the operation's declared exceptions, and its fields. */
  readonly exception?: string;
  readonly detail?: unknown;
}

/** Return or throw one from a mock to answer with a SOAP fault. */
export class SoapFault extends Error {
  readonly init: FaultInit;

  constructor(message: string, init: FaultInit = {}) {
    super(message);
    this.init = init;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

export const isSoapFault = (value: unknown): value is SoapFault =>
  typeof value === "object" && value !== null && BRAND in value;

/** A fault that carries a declared exception. */
export function declaredFault(exception: string, detail: unknown): SoapFault {
  const { message } = (detail ?? {}) as { message?: unknown };
  return new SoapFault(typeof message === "string" ? message : exception, { exception, detail });
}
