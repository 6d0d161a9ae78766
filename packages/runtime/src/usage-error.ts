/** A failure that the user can mend. Its message is shown without a stack. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}
