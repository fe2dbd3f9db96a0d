import { setImmediate } from "node:timers/promises";
import type { Repository } from "../../shared/catalog/repository";
import { checkRepository } from "../../shared/check/check-repository";
import type { Runner } from "../../shared/check/check-runs";
import type { Problem } from "../../shared/errors/problem";
import type { Variables } from "../../shared/pipeline/types";
import { gatherProgram, type Admits } from "../../shared/preview/program/gather";
import { withinBudget } from "./colouring-budget";
import { LAST_RESORT_SECONDS } from "./first-state";
import { javaParser } from "./read-repository";
import type { Session } from "./session";

export interface CheckOptions {
  /** False leaves the demos unstarted. */
  run?: boolean;
  /** The repository with the libraries that a module's demos reach. */
  mounted?: ((module: string) => Repository) | undefined;
  admits?: Admits;
}

/** Gives way between demos, so that its thread stays able to answer. */
export async function check(
  { repository, reader }: Session,
  variables: Variables,
  { run = true, mounted = () => repository, admits }: CheckOptions = {},
): Promise<Problem[]> {
  const runner: Runner = {
    programOf: (found) =>
      gatherProgram(mounted(found.demo.module), { ...found, help: false }, admits),
    parser: await javaParser(),
    now: Date.now(),
    inTime: (work) => withinBudget(work, LAST_RESORT_SECONDS * 1000),
  };
  const pause = (): Promise<void> => setImmediate();
  return checkRepository(repository, reader, variables, pause, run ? runner : undefined);
}
