import { attachedElement } from "../../shared/preview/flow/core/ui";
import type { Machine } from "../../shared/preview/language/values/machine";
import type { ScreenNode } from "../../shared/preview/player/screen";
import type { Input } from "../../shared/preview/protocol/input";
import type { Json, JsonObject } from "../../shared/preview/protocol/json";
import type { DomListener } from "../../shared/preview/protocol/update";
import { choices, rowActions } from "./item-gestures";

/** One thing that a reader can do to an element. */
export interface Gesture {
  key: string;
  /** The same for elements that the same lines made. */
  kind: string;
  /** Fields are filled before buttons are pressed, and what closes something comes last. */
  order: number;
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
  if (name !== "value") return typeof old === "boolean" || old === undefined ? !old : old;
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

export function gesturesOn(node: ScreenNode, machine: Machine): Gesture[] {
  const element = attachedElement(machine, node.id);
  if (!element?.enabledInTree) return [];
  const isOwn = element.ownTag && node.tag.includes("-") && !node.base;
  const chosen = choices(element);
  const origin = `${node.tag} ${JSON.stringify(node.lines.length > 0 ? node.lines : node.id)}`;
  const groups = new Map<string, DomListener[]>();
  for (const listener of node.listeners ?? []) {
    if ((isOwn && !NATIVE.test(listener.type)) || (chosen.length > 0 && listener.sync)) continue;
    const name = JSON.stringify([listener.type, listener.key, listener.filter]);
    groups.set(name, [...(groups.get(name) ?? []), listener]);
  }
  const events = [...groups].map(([name, listeners]): Gesture => {
    const closes =
      /close|cancel|reject/.test(name) || (/opened/.test(name) && node.properties.opened);
    return {
      key: `${node.id} ${name}`,
      kind: `${origin} ${name} ${listeners.map(({ id }) => element.listeners.find(({ wire }) => wire.id === id)?.site?.line).join()}`,
      order: closes ? 3 : listeners.some(({ sync }) => sync) ? 0 : 2,
      inputs: () => [fire(node, listeners)],
    };
  });
  const onItems = [...chosen, ...rowActions(node)].map(({ name, inputs }): Gesture => ({
    key: `${node.id} ${name}`,
    kind: `${origin} ${name}`,
    // A drop comes while a drag lasts.
    order: name.startsWith("drop") ? 0.5 : 1,
    inputs,
  }));
  return [...events, ...onItems];
}
