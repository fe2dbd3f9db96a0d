import type { NativeClass } from "../language/library/native-class";
import { FLOW_API } from "../flow/api";
import { COMPONENTS } from "../flow/components";

/** Every class that is modelled. A later table replaces an earlier one of its name. */
export const LIBRARY: readonly NativeClass[] = [...FLOW_API, ...COMPONENTS];
