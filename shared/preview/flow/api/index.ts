import type { NativeClass } from "../../language/library/native-class";
import { KEYS } from "../core/keys";
import { COMPONENT_CLASSES } from "./component-classes";
import { ELEMENT_VIEWS } from "./element-views";
import { MIXINS } from "./mixins";

export const FLOW_API: readonly NativeClass[] = [
  ...COMPONENT_CLASSES,
  ...ELEMENT_VIEWS,
  ...KEYS,
  ...MIXINS,
];
