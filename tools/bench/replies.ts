// Replies as Java writes them: fields in alphabetical order, and xmlns:xsi declared on each nil element.

const NIL = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"';
const USERS = ["admin", "ops", "j.müller", "backup"];
const TYPES = ["Access Connection", "Authentication", "Power"];

type Fields = Record<string, string | number | null>;

const elements = (fields: Fields): string =>
  Object.entries(fields)
    .map(([name, value]) => (value === null ? `<${name} ${NIL}/>` : `<${name}>${value}</${name}>`))
    .join("");

const repeat = (name: string, length: number, item: (at: number) => string): string =>
  Array.from({ length }, (_, at) => `<${name}>${item(at)}</${name}>`).join("");

/** Returns report records. If they are not `numbered`, one page can stand for any page of a report. */
export const records = (name: string, length: number, numbered: boolean): string =>
  repeat(name, length, (at) =>
    elements({
      accessMode: null,
      deviceName: `device-${at % 40}`,
      entryDateTime: new Date(1.7e12 + at * 1001).toISOString().replace("Z", "-04:00"),
      interfaceName: "",
      interfaceType: "Out-of-Band - KVM",
      message: `User ${USERS[at % 4]} connected to node-${at % 900} &lt;KVM&gt; &amp; left`,
      messageType: TYPES[at % 3] ?? "",
      nodeName: `node-${at % 900}`,
      portName: `Port ${at % 32}`,
      reasonForAccess: null,
      recordNumber: numbered ? at + 1 : null,
      userIPAddress: `192.0.2.${at % 250}`,
      userName: USERS[at % 4] ?? "",
    }),
  );

export const nodes = (length: number): string =>
  repeat(
    "result",
    length,
    (node) =>
      repeat("associations", node % 2, () => elements({ category: "Rack", element: `R${node % 60}` })) +
      repeat("interfacesData", 3, (port) =>
        elements({
          description: port ? "" : null,
          deviceName: `device-${node >> 5}`,
          hostname: null,
          id: 1000 + node * 10 + port,
          ip: null,
          name: `Port ${port}`,
          portID: `.${node % 32}`,
          portName: `Port ${node % 32}`,
          portNumber: (node % 32) + 1,
          type: port ? "Power Control - Managed Power Strip" : "Out-of-Band - KVM",
        }),
      ) +
      elements({ name: `node-${node}` }),
  );

export const report = (total: number, firstPage: number): string =>
  `<result>${records("records", firstPage, false)}${elements({ reportID: "r", totalNumberOfRecords: total })}</result>`;

export const envelope = (name: string, namespace: string, content: string): string =>
  `<?xml version="1.0" encoding="UTF-8"?><S:Envelope xmlns:S="http://schemas.xmlsoap.org/soap/envelope/"><S:Body><ns2:${name} xmlns:ns2="${namespace}">${content}</ns2:${name}></S:Body></S:Envelope>`;

/** Indents XML as a server with pretty-printing turned on would. */
export function indented(xml: string): string {
  let depth = 0;
  return xml.replace(/<(\w+)>[^<]*<\/\1>|<[^>]*>/g, (markup, leaf) => {
    if (markup.startsWith("</")) depth--;
    const line = `${markup.startsWith("<?") ? "" : "\n"}${"  ".repeat(depth)}${markup}`;
    if (!leaf && !/^<[/?]|\/>$/.test(markup)) depth++;
    return line;
  });
}
