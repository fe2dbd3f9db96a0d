import * as vm from "node:vm";
import { LIMITS } from "../../shared/files/limits";
import type { Token } from "../../shared/pipeline/types";
import { errorCode } from "../../shared/errors/error-code";

const script = new vm.Script("work()");
const context = vm.createContext();

/** A script's timeout is the only thing that can stop a runaway regular expression. */
export function withinBudget(
  work: () => Token[][],
  milliseconds: number = LIMITS.colouringMilliseconds,
): Token[][] | null {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: milliseconds }) as Token[][];
  } catch (error) {
    if (error instanceof RangeError || errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      return null;
    throw error;
  } finally {
    context.work = null;
  }
}
