import { expect, test } from "vitest";
import {
  answered,
  envelope,
  failureOf,
  faultOf,
  field,
  getText,
  NAMESPACE,
  replyOf,
  returning,
  wrapped,
} from "../../test/fixtures.js";

const detail = (name: string) =>
  `<detail><t:${name} xmlns:t="${NAMESPACE}"><code>E7</code><message>No such node</message></t:${name}></detail>`;

test.each([200, 500])("a fault with status %i is typed", async (status) => {
  for (const exception of ["Refusal", "Undeclared"]) {
    const error = await failureOf(answered(getText, faultOf("failed", detail(exception)), { status }));
    expect(error).toMatchObject({ kind: "fault", status, exception, code: "E7", faultCode: "Server" });
    expect(error.message).toContain("No such node");
  }
  const bare = await failureOf(answered(getText, faultOf("It broke"), { status }));
  expect(bare).toMatchObject({ kind: "fault", message: expect.stringContaining("It broke") });
});

test.each([200, 403, 502])("HTML with status %i gives status, type and a short excerpt", async (status) => {
  const page = `<!DOCTYPE html><html><h1>Go away</h1>\u001b[2J${"x".repeat(50_000)}`;
  const error = await failureOf(answered(getText, page, { status, contentType: "text/html" }));
  expect(error).toMatchObject({ kind: "protocol", status });
  expect(error.message).toMatch(new RegExp(`HTML page \\(HTTP ${status}, text/html: .*Go away`));
  expect(error.message).not.toContain("\u001b");
  expect(error.message.length).toBeLessThan(500);
});

test.each([
  ["it is empty", ""],
  ["it is cut off", replyOf("<result>a</result>").slice(0, -13)],
  ["not the reply to get", wrapped("otherResponse", "<result>a</result>")],
  ["it holds nothing", envelope("")],
  ["DOCTYPE", `<!DOCTYPE e [<!ENTITY a "b">]>${replyOf("<result>&a;</result>")}`],
  ["not a SOAP 1.1 envelope", '<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"/>'],
  ["not valid utf-8", Buffer.from(replyOf("<result>é</result>"), "latin1")],
])("a reply is refused: %s", async (because, body) => {
  const { kind, message } = await failureOf(answered(getText, body));
  expect(kind).toBe("protocol");
  expect(message).toContain(because);
  expect(message).toContain("HTTP 200, text/xml");
});

const xml = replyOf("<result>café</result>");
const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${xml}`;

test.each([
  ["a UTF-8 BOM over the header", Buffer.from(`\uFEFF${xml}`), "; charset=iso-8859-1"],
  ["a UTF-16LE BOM", Buffer.from(`\uFEFF${xml}`, "utf16le"), "; charset=utf-8"],
  ["a UTF-16BE BOM", Buffer.from(`\uFEFF${xml}`, "utf16le").swap16(), ""],
  ["the header over the declaration", Buffer.from(declared("UTF-8"), "latin1"), '; charset="ISO-8859-1"'],
  ["the declaration", Buffer.from(declared("ISO-8859-1"), "latin1"), ""],
  ["UTF-8 after a blank line", Buffer.from(`\r\n${declared("UTF-8")}`), ""],
])("the encoding follows %s, even byte by byte", async (_name, bytes, parameter) => {
  const chunks = [...bytes].map((byte) => Uint8Array.of(byte));
  expect(await answered(getText, chunks, { contentType: `text/xml${parameter}` })).toBe("café");
});

const getBytes = returning(field("result", "base64Binary"));
const contentType = 'multipart/related; type="application/xop+xml"; boundary="uuid:1"; start="<root>"';
const multipart = (root: string) =>
  `--uuid:1\r\nContent-ID: <file@x>\r\n\r\nabc\r\n--uuid:1\r\nContent-Type: application/xop+xml; charset=UTF-8\r\nContent-ID: <root>\r\n\r\n${root}\r\n--uuid:1--`;

test("the root part of a multipart reply is read, with its attachments and faults", async () => {
  expect(await answered(getText, multipart(xml), { contentType })).toBe("café");
  const include = '<xop:Include xmlns:xop="http://www.w3.org/2004/08/xop/include" href="cid:file%40x"/>';
  expect(
    await answered(getBytes, multipart(replyOf(`<result>${include}</result>`)), { contentType }),
  ).toEqual(Uint8Array.of(97, 98, 99));
  const fault = await failureOf(answered(getText, multipart(faultOf("no")), { contentType, status: 500 }));
  expect(fault.kind).toBe("fault");
  const cut = await failureOf(answered(getText, multipart(xml).slice(0, -10), { contentType }));
  expect(cut.message).toContain("cut off");
});

const encoded = (root: string, attachment: string, [rootEncoding, encoding]: string[]) =>
  multipart(root)
    .replace("\r\n\r\nabc", `\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${attachment}`)
    .replace("<root>", `$&\r\ncontent-transfer-encoding: ${rootEncoding}`);
const including = replyOf('<result><Include href="cid:file@x"/></result>');

test.each([
  ["binary", "a=\r\nÿ"],
  ["8bit", "a=\r\nÿ"],
  ["BASE64", "YT0N\r\nCsO/"],
  ["quoted-printable", "a=3D= \r\n\r\n=C3=bf"],
])("an attachment in %s is decoded", async (encoding, text) => {
  const result = await answered(getBytes, encoded(including, text, ["7bit", encoding]), { contentType });
  expect(result).toEqual(new TextEncoder().encode("a=\r\nÿ"));
});

test.each([
  ["base64", Buffer.from(xml).toString("base64").replace(/.{76}/g, "$&\r\n")],
  ["quoted-printable", xml.replaceAll("=", "=3D").replace("é", "=C3=\r\n=A9")],
])("a root part in %s is decoded", async (encoding, root) => {
  expect(await answered(getText, encoded(root, "unused", [encoding, "x-uuencode"]), { contentType })).toBe(
    "café",
  );
});

test.each([
  ["x-uuencode", "abc", 'unknown Content-Transfer-Encoding: "x-uuencode"'],
  ["base64", "YW!j", "not valid base64"],
  ["quoted-printable", "a=zz", "not valid quoted-printable"],
])("an attachment in %s that cannot be decoded is refused", async (encoding, text, because) => {
  const body = encoded(including, text, ["binary", encoding]);
  expect((await failureOf(answered(getBytes, body, { contentType }))).message).toContain(because);
});
