import type { NativeClass } from "../language/library/native-class";
import { LIBRARIES } from "../libraries";
import { FLOW_API } from "../flow/api";
import { ROUTE_CONFIGURATION } from "../flow/api/route-configuration";
import { APPLICATION } from "../flow/application";
import { BINDER } from "../flow/binder";
import { COMMONS } from "../flow/commons";
import { COMPONENTS } from "../flow/components";
import { DATA } from "../flow/data";
import { SPRING_DATA } from "../flow/spring-data/repositories";

/** Every class that is modelled. A later table replaces an earlier one of its name. */
export const LIBRARY: readonly NativeClass[] = [
  LIBRARIES,
  FLOW_API,
  ROUTE_CONFIGURATION,
  APPLICATION,
  SPRING_DATA,
  COMPONENTS,
  BINDER,
  DATA,
  COMMONS,
].flat();
