import { setImmediate } from "node:timers/promises";
import { checkRepository } from "../../shared/check/check-repository";
import type { Variables } from "../../shared/pipeline/types";
import type { Problem } from "../../shared/errors/problem";
import type { Session } from "./session";

/** Gives way between demos, so that a long check does not hold up the reader's requests. */
export function check({ repository, reader }: Session, variables: Variables): Promise<Problem[]> {
  return checkRepository(repository, reader, variables, () => setImmediate());
}
