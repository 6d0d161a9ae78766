import { gzipSync } from "node:zlib";
import { createTransport } from "@ccsg/runtime";
import { expect, test } from "vitest";
import {
  failureOf,
  getText,
  replyOf,
  serve,
  serviceOf,
  stopTimers,
} from "../../packages/runtime/test/fixtures.js";

const OK = replyOf("<result>ok</result>");
const read = (options) => createTransport(options).call(serviceOf(getText), getText, {});

test("by default a reply may have 256 MiB, however well it compresses", async () => {
  stopTimers();
  // A gzip stream may be made of many, so the server needs only one mebibyte.
  const mebibyte = gzipSync(`<x>${"a".repeat(2 ** 20 - 7)}</x>`);
  const [head = "", tail = ""] = OK.split(/(?=<result>)/);
  const ofSize = (count: number) =>
    serve((_request, response) =>
      response
        .setHeader("content-encoding", "gzip")
        .end(Buffer.concat([gzipSync(head), ...Array(count).fill(mebibyte), gzipSync(tail)])),
    );
  expect(await read(await ofSize(255))).toBe("ok");
  expect((await failureOf(read(await ofSize(256)))).message).toContain("limit of 256 MiB");
});
