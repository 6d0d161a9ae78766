// A sign-on, and the records of the log that its reports hold.

/** One record in the simulator's log, from which reports are made. The simulator's texts are invented. */
export interface LogRecord {
  entryDateTime: Date;
  /** The kind of event, such as `Power` or `Authentication`. */
  messageType: string;
  message: string;
  userName: string;
  userIPAddress?: string;
  nodeName?: string;
  deviceName?: string | null;
  portName?: string | null;
  interfaceName?: string;
  interfaceType?: string;
  reasonForAccess?: string | null;
}

/** One sign-on to the simulator. */
export interface Session {
  readonly id: string;
  readonly userName: string;
  /** When the session was last used, by the appliance's clock. */
  usedAt: number;
  /** The records of the session's open reports, by report ID. */
  readonly reports: Map<string, LogRecord[]>;
}
