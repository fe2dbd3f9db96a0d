import type { NativeClass } from "../language/library/native-class";
import { LIBRARIES } from "../libraries";
import { FLOW_API } from "../flow/api";
import { BINDER } from "../flow/binder";
import { COMMONS } from "../flow/commons";
import { COMPONENTS } from "../flow/components";
import { DATA } from "../flow/data";

/** Every class that is modelled. A later table replaces an earlier one of its name. */
export const LIBRARY: readonly NativeClass[] = [
  LIBRARIES,
  FLOW_API,
  COMPONENTS,
  BINDER,
  DATA,
  COMMONS,
].flat();
