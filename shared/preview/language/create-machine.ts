import { BUILT_INS } from "./builtins";
import { Interpreter, type MachineOptions } from "./run/interpreter";
import type { Machine } from "./values/machine";

export type { MachineOptions };

/** A fresh run of a repository's Java, with the language's own classes and the given tables. */
export function createMachine(options: MachineOptions): Machine {
  return new Interpreter({ ...options, library: [...BUILT_INS, ...options.library] });
}
