import type { NativeClass } from "../library/native-class";
import { FUNCTIONS } from "./functions";
import { OBJECTS } from "./objects";
import { REFLECTION } from "./reflection";
import { THROWABLES } from "./throwables";

/** The classes without which the language itself does not work. */
export const BUILT_INS: readonly NativeClass[] = [
  ...OBJECTS,
  ...THROWABLES,
  ...FUNCTIONS,
  ...REFLECTION,
];
