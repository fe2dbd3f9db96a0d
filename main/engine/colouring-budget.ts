import * as vm from "node:vm";
import { LIMITS } from "../../shared/files/limits";
import { errorCode } from "../../shared/errors/error-code";

const script = new vm.Script("budgetedWork()");

/** A script's timeout is the only thing that can stop a runaway regular expression. */
export function withinBudget<Result>(
  work: () => Result,
  milliseconds: number = LIMITS.colouringMilliseconds,
): Result | null {
  Object.assign(globalThis, { budgetedWork: work });
  try {
    return script.runInThisContext({ timeout: milliseconds }) as Result;
  } catch (error) {
    if (error instanceof RangeError || errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      return null;
    throw error;
  } finally {
    Object.assign(globalThis, { budgetedWork: null });
  }
}
