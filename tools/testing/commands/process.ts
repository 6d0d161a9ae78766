import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs Node with none of our own environment. A failure is returned, with its `code`. */
export const runNode = (args, env) =>
  promisify(execFile)(process.execPath, args, {
    env: { PATH: process.env.PATH, CCSG_SNAPSHOTS: process.env.CCSG_SNAPSHOTS, ...env },
  }).catch((failed) => failed);
