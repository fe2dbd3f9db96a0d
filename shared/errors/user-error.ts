/** A failure whose message names the cause and the way out, and can be shown as it is. */
export class UserError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export interface Failure {
  code: string;
  message: string;
}

/** Threads and processes drop an error's own fields, so results cross them in this form. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export function toFailure(error: unknown): Failure {
  if (error instanceof UserError) return { code: error.code, message: error.message };
  return { code: "unexpected", message: error instanceof Error ? error.message : String(error) };
}

export async function toOutcome<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function fromOutcome<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw new UserError(outcome.failure.code, outcome.failure.message);
}
