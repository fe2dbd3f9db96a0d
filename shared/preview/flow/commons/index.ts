import type { NativeClass } from "../../language/library/native-class";
import { COMMONS_DEMO } from "./commons-demo";
import { DEMO_VIEW } from "./demo-view";
import { JSON_MIGRATION } from "./json-migration";

/** The helper libraries that demos and add-ons are built on. */
export const COMMONS: readonly NativeClass[] = [COMMONS_DEMO, DEMO_VIEW, JSON_MIGRATION].flat();
