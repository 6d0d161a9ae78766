import { pipeline, Readable, type Transform } from "node:stream";
import { constants, createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";

/** As with fetch, a stream may end early. The XML reader notices if anything is missing. */
const ZLIB = { finishFlush: constants.Z_SYNC_FLUSH };
const MOST_CODINGS = 5;

const DECODERS = new Map<string, (firstByte: number) => Transform>([
  ["gzip", () => createGunzip(ZLIB)],
  ["x-gzip", () => createGunzip(ZLIB)],
  // Some servers leave out the zlib header that deflate should have.
  ["deflate", (firstByte) => ((firstByte & 0x0f) === 8 ? createInflate(ZLIB) : createInflateRaw(ZLIB))],
  ["br", () => createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH })],
]);

async function* decode(
  body: AsyncIterable<Buffer>,
  decoderFor: (firstByte: number) => Transform,
): AsyncGenerator<Buffer> {
  const rest = body[Symbol.asyncIterator]();
  const { value: head } = await rest.next();
  if (!head) return;
  const decoder = decoderFor(head[0]);
  decoder.write(head);
  // An error in the source destroys the decoder, and so is thrown from here.
  yield* pipeline({ [Symbol.asyncIterator]: () => rest }, decoder, () => {});
}

/** Undoes a `Content-Encoding`. A body with an unknown one is left as it is, as fetch leaves it. */
export function decompressed(body: Readable, header: string): Readable {
  const decoders = header.split(",").map((name) => DECODERS.get(name.trim().toLowerCase()));
  if (decoders.length > MOST_CODINGS || !decoders.every((each) => each !== undefined)) return body;
  return Readable.from(decoders.reduceRight<AsyncIterable<Buffer>>(decode, body)).on("close", () =>
    body.destroy(),
  );
}
