/** A fault that the user can mend. It is shown without a stack trace. */
export class UserError extends Error {
  /** `exitCode` is 1 for a fault found, and 2 for wrong usage. */
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message);
  }
}

export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
