/**
 * A failure that the user can put right, such as a wrong option. Commands show its message without a stack.
 */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}
