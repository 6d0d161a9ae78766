// A sign-on, and the records of the log that its reports hold.

export interface LogRecord {
  entryDateTime: Date;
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

export interface Session {
  readonly id: string;
  readonly userName: string;
  usedAt: number;
  readonly reports: Map<string, LogRecord[]>;
}
