import { Field } from "../../preview/flow/core/field";
import { attachedElement } from "../../preview/flow/core/ui";
import type { Element } from "../../preview/flow/dom/element";
import type { Machine } from "../../preview/language/values/machine";
import type { ScreenNode } from "../../preview/player/screen";
import type { Input } from "../../preview/protocol/input";
import type { Json, JsonObject } from "../../preview/protocol/json";
import type { DomListener } from "../../preview/protocol/update";
import { choices, rowActions } from "./item-gestures";
import { isSureEvent, isWithinReach, nameOf } from "./controls";

/** One thing that a reader can do to an element. */
export interface Gesture {
  key: string;
  node: number;
  /** The same for elements that the same lines made. */
  kind: string;
  /** Fields are filled before buttons are pressed, and what closes something comes last. */
  order: number;
  /** Such as `click Button "Save"`. Ask before the gesture is made. */
  words: () => string;
  /** Whether a browser surely could send just this, here and now. */
  isSure: boolean;
  /** Whether it leaves out data that a browser would send. */
  lacksData: boolean;
  inputs: () => Input[];
}

const TYPED: Readonly<Record<string, string>> = {
  "vaadin-date-picker": "2024-05-17",
  "vaadin-time-picker": "12:30",
  "vaadin-date-time-picker": "2024-05-17T12:30",
  "vaadin-email-field": "reader@example.org",
};
const FILE = { name: "notes.txt", type: "text/plain", size: 2, content: "aGk=" };
/** The events that a browser sends to any element. Others come from the element's own script. */
const NATIVE =
  /^((dbl|aux)?click|contextmenu|change|input|focus(in|out)?|blur|key\w+|mouse\w+|pointer\w+|drag\w*|drop|scroll|toggle|paste)$/;

function newValue({ tag, properties }: ScreenNode, name: string): Json {
  const old = properties[name];
  if (name === "selected") return typeof old === "number" && old > 0 ? 0 : 1;
  if (typeof old === "boolean") return !old;
  if (name !== "value") return old ?? true;
  return typeof old === "number" ? old + 1 : (TYPED[tag] ?? "2");
}

function sampleData(expression: string, node: ScreenNode, { key, type }: DomListener): Json {
  if (expression === "event.detail") return type === "file-received" ? FILE : 1;
  if (/^event\.(key|code)$/.test(expression)) return key?.keys[0] ?? "Enter";
  if (expression === "event.target") return { "@node": node.id };
  if (/Key$|^event\.(repeat|isComposing)$/.test(expression)) return false;
  if (/[XY]$|button$|(top|left)$/i.test(expression)) return 0;
  if (/(width|height)$/i.test(expression)) return 800;
  if (expression.endsWith("flexBasis")) return "300px";
  return /(value|name|password)$/i.test(expression) ? "2" : null;
}

/** Only the script that sends an event of its own knows what the detail looks like. */
function isUnknowable(expression: string, node: ScreenNode, listener: DomListener): boolean {
  const isOwnEvent = !NATIVE.test(listener.type) && listener.type !== "file-received";
  if (expression === "event.detail" && isOwnEvent) return true;
  return sampleData(expression, node, listener) === null;
}

function fire(node: ScreenNode, listeners: readonly DomListener[]): Input {
  const data: JsonObject = {};
  const properties: JsonObject = {};
  for (const listener of listeners) {
    for (const each of listener.data ?? []) data[each] = sampleData(each, node, listener);
    for (const name of listener.sync ?? []) properties[name] = newValue(node, name);
    const count = /^event\.detail == (\d)$/.exec(listener.filter ?? "")?.[1];
    if (count) data["event.detail"] = Number(count);
  }
  Object.assign(node.properties, properties);
  const ids = listeners.map(({ id }) => id);
  return { kind: "event", node: node.id, listeners: ids, data, properties };
}

function verbOf(node: ScreenNode, listeners: readonly DomListener[], type: string): string {
  const [property] = listeners.flatMap(({ sync = [] }) => sync);
  const [key] = listeners.flatMap((listener) => listener.key?.keys ?? []);
  if (property === "value") return `enter ${JSON.stringify(newValue(node, property))} in`;
  if (property === "checked") return node.properties.checked ? "uncheck" : "check";
  if (property === "opened") return node.properties.opened ? "close" : "open";
  if (property === "selected") return `select item ${Number(newValue(node, property)) + 1} of`;
  if (key !== undefined) return `press ${key} in`;
  return type === "click" ? type : `send "${type}" to`;
}

/** Whether only the element's own script sends this listener's events. */
export function isScripted(node: ScreenNode, { type }: DomListener, machine: Machine): boolean {
  const isOwn = attachedElement(machine, node.id)?.ownTag && node.tag.includes("-") && !node.base;
  return !!isOwn && !NATIVE.test(type);
}

/** What values an add-on's own field takes is its script's secret, unless they are yes and no. */
function isOwnSwitch({ components: [field] }: Element, { id }: DomListener): boolean {
  return (
    field instanceof Field &&
    typeof field.value === "boolean" &&
    field.synchronisation?.wire.id === id
  );
}

export function gesturesOn(node: ScreenNode, machine: Machine): Gesture[] {
  if (!node.listeners?.length && !node.callables?.length) return [];
  const element = attachedElement(machine, node.id);
  if (!element?.enabledInTree) return [];
  const isReached = isWithinReach(element, machine);
  const chosen = choices(element);
  const origin = `${node.tag} ${JSON.stringify(node.lines.length > 0 ? node.lines : node.id)}`;
  const groups = new Map<string, DomListener[]>();
  for (const listener of node.listeners ?? []) {
    if (isScripted(node, listener, machine) && !isOwnSwitch(element, listener)) continue;
    if (chosen.length > 0 && listener.sync) continue;
    const name = JSON.stringify([listener.type, listener.key, listener.filter]);
    groups.set(name, [...(groups.get(name) ?? []), listener]);
  }
  const isSure = (listener: DomListener): boolean =>
    isSureEvent(node, listener) ||
    (isOwnSwitch(element, listener) && node.properties.readonly !== true);
  const events = [...groups].map(([name, listeners]): Gesture => {
    const closes =
      /close|cancel|reject/.test(name) || (/opened/.test(name) && node.properties.opened);
    const type = listeners[0]?.type ?? "";
    const lacksData = listeners.some((each) =>
      each.data?.some((expression) => isUnknowable(expression, node, each)),
    );
    return {
      words: () => `${verbOf(node, listeners, type)} ${nameOf(node)}`,
      isSure: isReached && !lacksData && listeners.every(isSure),
      lacksData,
      node: node.id,
      key: `${node.id} ${name}`,
      kind: `${origin} ${name} ${listeners.map(({ id }) => element.listeners.find(({ wire }) => wire.id === id)?.site?.line).join()}`,
      order: closes ? 3 : listeners.some(({ sync }) => sync) ? 0 : 2,
      inputs: () => [fire(node, listeners)],
    };
  });
  const onItems = [...chosen, ...rowActions(node)].map(
    ({ name, verb, isSure, inputs }): Gesture => ({
      words: () => `${verb} ${nameOf(node)}`,
      isSure: isSure && isReached && node.properties.readonly !== true,
      lacksData: false,
      node: node.id,
      key: `${node.id} ${name}`,
      kind: `${origin} ${name}`,
      // A drop comes while a drag lasts.
      order: name.startsWith("drop") ? 0.5 : 1,
      inputs,
    }),
  );
  return [...events, ...onItems];
}
