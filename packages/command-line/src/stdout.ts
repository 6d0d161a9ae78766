// Whether all of a command's output was delivered.

import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { Writable } from "node:stream";

/** Node's own stream for a file drops the rest of a write that the disk took only in part. */
export function withWholeWrites(stream: Writable & { fd?: number }): Writable {
  const { fd } = stream;
  // Pipes and terminals are sockets.
  if (stream instanceof Socket || fd === undefined) return stream;
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      try {
        writeFileSync(fd, chunk);
      } catch (error) {
        (error as Error).message += ". The output is cut short.";
        return done(error as Error);
      }
      done();
    },
  });
}

/** The returned function throws if a write has failed. A reader that has left, as `head` does, is no failure. */
export function watchWrites(stdout: Writable): () => void {
  let failure: NodeJS.ErrnoException | undefined;
  stdout.on("error", (error) => {
    failure ??= error;
  });
  return () => {
    const error: NodeJS.ErrnoException | null = failure ?? stdout.errored;
    if (error && error.code !== "EPIPE") throw error;
  };
}
