// This entry has what the checkout's release tool needs of the generator, and is not meant for programs.

export { filesUnder } from "./output/files.js";
export { type Breaks, breaksWithinLine } from "./versioning/breaks.js";
export { lineOf, readLedger } from "./versioning/ledger.js";
