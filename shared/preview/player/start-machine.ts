import type { JavaIndex } from "../../java/java-index";
import type { NativeClass } from "../language/library/native-class";
import type { Machine, Note, Surroundings } from "../language/values/machine";

export function createMachine(_options: {
  java: JavaIndex;
  library: readonly NativeClass[];
  surroundings: Surroundings;
  onNote: (note: Note) => void;
  from?: string;
  pulse?: (at: { path: string; line: number } | null) => void;
}): Machine {
  throw new Error("The interpreter is not part of this build.");
}
