import { THROWABLES } from "../../language/builtins/throwables";
import type { NativeClass } from "../../language/library/native-class";

/** An exception's class, with the usual constructors. */
export function exception(name: string, parent = "java.lang.RuntimeException"): NativeClass {
  const constructors = THROWABLES.find((each) => each.name === "java.lang.Throwable")?.constructors;
  return { name, extends: parent, ...(constructors && { constructors }) };
}
