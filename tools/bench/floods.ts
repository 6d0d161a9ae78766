// Replies that take far more memory to decode than their size. Each has to be read or refused, not crash.

import type { Field, Operation } from "@ccsg/runtime";
import { envelope, nodes } from "./replies.js";

interface Flood {
  /** The result's type, if it is not the bundled `getNodeByName`'s. */
  readonly type?: Field["type"];
  /** What comes before and after the repeated part. */
  readonly around?: readonly [string, string];
  readonly unit: () => string;
  readonly times: number;
}

const MIB = 2 ** 20;
const filling = (mebibytes: number, unit: string) => ({
  unit: () => unit.repeat(Math.floor(MIB / unit.length)),
  times: mebibytes,
});
const IN_NAME = ["<result><name>", "</name></result>"] as const;
const IN_RESULT = ["<result>", "</result>"] as const;

export const FLOODS: Readonly<Record<string, Flood>> = {
  "100,000 nodes": { unit: () => nodes(1000), times: 100 },
  "300 MiB of `<result/>`": filling(300, "<result/>"),
  "100 MiB of `&lt;` in one text": { around: IN_NAME, ...filling(100, "&lt;") },
  "250 MiB of `&lt;` in short texts": filling(250, IN_NAME.join("&lt;".repeat(1000))),
  "250 MiB of one text": { around: [`${IN_NAME[0]}€`, IN_NAME[1]], ...filling(250, "a") },
  "120 MiB of one text": { around: [`${IN_NAME[0]}€`, IN_NAME[1]], ...filling(120, "a") },
  "250 MiB of control characters": { around: IN_NAME, ...filling(250, "a\u001b") },
  "250 MiB of attributes": { around: ["<result", "/>"], ...filling(250, ' a=""') },
  "250 MiB of open XML": { type: "anyType", around: IN_RESULT, ...filling(250, "<a>b</a>") },
  "100 MiB of base64": {
    type: "base64Binary",
    around: IN_RESULT,
    ...filling(100, `${"AQID".repeat(19)}\r\n`),
  },
};

/** Reads one flood, and returns the outcome, the time and the peak memory. */
export async function flood(name: string): Promise<[string, number, number]> {
  const { type, around: [before, after] = ["", ""], unit, times } = FLOODS[name] as Flood;
  const { CcsgError, createTransport } = await import("@ccsg/runtime");
  const { services } = await import("@ccsg/client");
  const service = services.find((each) => each.name === "node");
  const bundled = service?.operations.find((each) => each.name === "getNodeByName");
  if (!service || !bundled?.reply?.element) throw new Error("There is no operation getNodeByName.");
  const { element } = bundled.reply;
  const operation: Operation = type
    ? { ...bundled, reply: { kind: "complex", element, fields: () => [{ name: "result", type }] } }
    : bundled;

  const [start = "", end = ""] = envelope(element.name, element.namespace ?? "", `${before}|${after}`).split(
    "|",
  );
  const chunks = [Buffer.from(start), ...Array<Buffer>(times).fill(Buffer.from(unit())), Buffer.from(end)];
  const fetch = async (): Promise<Response> => new Response(ReadableStream.from(chunks));
  const began = performance.now();
  const outcome = await createTransport({ host: "127.0.0.1", fetch })
    .call(service, operation, { sessionID: "s", name: "*" })
    .then(
      () => "read",
      (error: unknown) => {
        if (error instanceof CcsgError && /limit of/.test(error.message)) return "refused";
        throw error;
      },
    );
  return [outcome, performance.now() - began, process.resourceUsage().maxRSS / 1024];
}
