const BRAND = Symbol.for("@ccsg/runtime.SoapFault");

/** What a `SoapFault` says besides its message. */
export interface FaultInit {
  /** SOAP's `faultcode`, which says who is to blame. @defaultValue "Server" */
  readonly faultCode?: "Client" | "Server" | "MustUnderstand";
  /** The name of one of the exceptions that the operation declares. */
  readonly exception?: string;
  /** The fields of that exception. */
  readonly detail?: unknown;
}

/** A SOAP fault for a mock to answer with. Return or throw it from an override. */
export class SoapFault extends Error {
  /** The fault's code and exception, as given to the constructor. */
  readonly init: FaultInit;

  constructor(message: string, init: FaultInit = {}) {
    super(message);
    this.init = init;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/** Whether a value is a `SoapFault`. It also works across duplicate installs and module formats. */
export const isSoapFault = (value: unknown): value is SoapFault =>
  typeof value === "object" && value !== null && BRAND in value;

/**
 * Makes a fault that carries one of an operation's declared exceptions, with `detail` as its fields. The
 * fault's message is `detail.message`, or else the exception's name.
 */
export function declaredFault(exception: string, detail: unknown): SoapFault {
  const { message } = (detail ?? {}) as { message?: unknown };
  return new SoapFault(typeof message === "string" ? message : exception, { exception, detail });
}
