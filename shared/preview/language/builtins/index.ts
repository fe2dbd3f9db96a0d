import type { NativeClass } from "../library/native-class";
import { ANNOTATIONS } from "./annotations";
import { FUNCTIONS } from "./functions";
import { GENERIC_TYPES } from "./generic-types";
import { METHOD_HANDLES } from "./method-handles";
import { OBJECTS } from "./objects";
import { PROXIES } from "./proxies";
import { REFLECTED_MEMBERS } from "./reflected-members";
import { REFLECTION } from "./reflection";
import { THROWABLES } from "./throwables";

/** The classes without which the language itself does not work. */
export const BUILT_INS: readonly NativeClass[] = [
  ...OBJECTS,
  ...THROWABLES,
  ...FUNCTIONS,
  ...REFLECTION,
  ...REFLECTED_MEMBERS,
  ...GENERIC_TYPES,
  ...ANNOTATIONS,
  ...PROXIES,
  ...METHOD_HANDLES,
];
