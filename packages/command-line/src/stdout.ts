// Finds out whether all of a command's output was delivered.

import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { Writable } from "node:stream";

/**
 * Wraps a stream to a file so that each write is complete or fails. Node's own stream drops the rest of a
 * write that the disk took only in part.
 */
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

/**
 * Watches stdout, and returns a function that throws if a write has failed. A reader that has closed the
 * pipe, as `head` does, is not a failure.
 */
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
