import type { NativeClass } from "../../language/library/native-class";
import { BINDERS } from "./binder-class";
import { BINDINGS } from "./binding-class";
import { CHANGE_MODES } from "./change-mode";
import { BEAN_VALIDATOR } from "./constraints";
import { CONVERTERS } from "./converters";
import { PROPERTIES } from "./properties";
import { READ_ONLY_VALUE } from "./read-only-value";
import { RESULTS } from "./results";
import { STATUSES } from "./statuses";
import { TEXT_CONVERTERS } from "./text-converters";
import { VALIDATORS } from "./validators";

/** Binder, with its validators, converters and bean properties. */
export const BINDER: readonly NativeClass[] = [
  ...CHANGE_MODES,
  ...RESULTS,
  ...VALIDATORS,
  BEAN_VALIDATOR,
  ...CONVERTERS,
  ...TEXT_CONVERTERS,
  ...PROPERTIES,
  ...STATUSES,
  ...BINDINGS,
  ...BINDERS,
  ...READ_ONLY_VALUE,
];
