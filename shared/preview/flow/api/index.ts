import type { NativeClass } from "../../language/library/native-class";
import { KEYS } from "../core/keys";
import { BROWSER_CLASSES } from "./browser";
import { COMPONENT_CLASSES } from "./component-classes";
import { COMPONENT_UTILITIES } from "./component-util";
import { DOM_EVENTS } from "./dom-events";
import { DRAG_AND_DROP } from "./drag-and-drop";
import { ELEMENT_CLASSES } from "./element-class";
import { ELEMENT_VIEWS } from "./element-views";
import { FIELD_CLASSES } from "./fields";
import { FOREIGN_CLASS } from "./foreign";
import { FUNCTIONS } from "./functions";
import { FUTURES } from "./futures";
import { HTML_CLASSES } from "./html";
import { PENDING_RESULT_CLASS } from "./javascript";
import { JSON_UTILITIES } from "./json-utilities";
import { LOCATIONS } from "./locations";
import { LUMO } from "./lumo";
import { MIXINS } from "./mixins";
import { NAVIGATION } from "./navigation";
import { NOTIFIERS } from "./notifiers";
import { PAGE_CLASSES } from "./page";
import { REACT_ADAPTER } from "./react";
import { ROUTER_LINK } from "./router-link";
import { SCROLL_OPTIONS } from "./scrolling";
import { SERVER_CLASSES } from "./server";
import { SHORTCUTS } from "./shortcuts";
import { SIGNALS } from "./signals";
import { STATE_NODES } from "./state-nodes";
import { STREAMS } from "./streams";
import { TEMPLATES } from "./templates";
import { THREADS } from "./threads";
import { UI_CLASSES } from "./ui-class";

/** Flow's own classes, without its components and its data. */
export const FLOW_API: readonly NativeClass[] = [
  KEYS,
  BROWSER_CLASSES,
  COMPONENT_CLASSES,
  COMPONENT_UTILITIES,
  DOM_EVENTS,
  DRAG_AND_DROP,
  ELEMENT_CLASSES,
  ELEMENT_VIEWS,
  FIELD_CLASSES,
  FOREIGN_CLASS,
  FUNCTIONS,
  FUTURES,
  HTML_CLASSES,
  PENDING_RESULT_CLASS,
  JSON_UTILITIES,
  LOCATIONS,
  LUMO,
  MIXINS,
  NAVIGATION,
  NOTIFIERS,
  PAGE_CLASSES,
  REACT_ADAPTER,
  ROUTER_LINK,
  SCROLL_OPTIONS,
  SERVER_CLASSES,
  SHORTCUTS,
  SIGNALS,
  STATE_NODES,
  STREAMS,
  TEMPLATES,
  THREADS,
  UI_CLASSES,
].flat();
