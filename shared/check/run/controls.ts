import { uiOf } from "../../preview/flow/core/ui";
import type { Element } from "../../preview/flow/dom/element";
import type { Machine } from "../../preview/language/values/machine";
import type { ScreenNode } from "../../preview/player/screen";
import type { DomListener } from "../../preview/protocol/update";

const LONGEST_NAME = 40;
/** What lies in one of these shows only while it is open. */
const OVERLAY =
  /^vaadin-((confirm-)?dialog|popover|notification|login-overlay|(grid-)?context-menu)$/;
const TAKES_ANY_TEXT = /^vaadin-(text-field|text-area|(password|email)-field)$/;
const TAKES_A_VALUE = /^vaadin-((integer|number|big-decimal)-field|(date|time|date-time)-picker)$/;
const LIMITS = ["allowedCharPattern", "min", "max", "step", "maxlength"];

function textOf({ text = "", children }: ScreenNode): string {
  return text + children.map(textOf).join("");
}

/** Such as `Button "Save"`. */
export function nameOf(node: ScreenNode): string {
  const { properties, attributes } = node;
  const text = textOf(node).replace(/\s+/g, " ").trim();
  const label = [
    properties.label,
    properties.headerTitle,
    (text.length <= LONGEST_NAME || node.tag.endsWith("button")) && text,
    attributes["aria-label"],
    properties.placeholder,
    attributes.id,
  ].find((each) => typeof each === "string" && each !== "");
  const type = node.type || node.tag;
  return typeof label === "string" ? `${type} "${label.slice(0, LONGEST_NAME)}"` : type;
}

/** Whether a reader can get at an element: no overlay covers it, and none hides it. */
export function isWithinReach(element: Element, machine: Machine): boolean {
  const isShut = (each: Element): boolean =>
    (OVERLAY.test(each.tag) && each.getProperty("opened") !== true) ||
    each.style.get("display") === "none" ||
    each.style.get("visibility") === "hidden" ||
    each.style.get("pointer-events") === "none";
  return !uiOf(machine).isInert(element) && !element.lineage().some(isShut);
}

/** Whether a reader can always bring this event about, with the value that is made up for it. */
export function isSureEvent({ tag, base, properties }: ScreenNode, listener: DomListener): boolean {
  const { type, sync = [], data = [], filter, key } = listener;
  const kind = base ?? tag;
  if (filter !== undefined && !key && !/^event\.detail == \d$/.test(filter)) return false;
  if (data.some((each) => !/^event(\.\w+)+$/.test(each))) return false;
  if (sync.length > 0 && properties.readonly === true) return false;
  if (sync.includes("value")) {
    const isLimited = LIMITS.some((name) => (properties[name] ?? "") !== "");
    return (TAKES_ANY_TEXT.test(kind) || TAKES_A_VALUE.test(kind)) && !isLimited;
  }
  if (sync.includes("checked")) return kind === "vaadin-checkbox";
  if (sync.includes("opened")) return kind === "vaadin-details";
  if (sync.length > 0) return false;
  if (type === "vaadin-dialog-close-action")
    return !properties.noCloseOnEsc || !properties.noCloseOnOutsideClick;
  if (kind === "vaadin-confirm-dialog")
    return type === "confirm" || properties[`${type}ButtonVisible`] === true;
  return /^((dbl)?click|focus|blur|key(down|up|press))$/.test(type);
}
