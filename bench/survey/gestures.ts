import { clockOf } from "../../shared/preview/flow/core/clock";
import { componentOf } from "../../shared/preview/flow/core/component";
import { attachedElement } from "../../shared/preview/flow/core/ui";
import type { Machine } from "../../shared/preview/language/values/machine";
import type { ScreenNode } from "../../shared/preview/player/screen";
import type { Input } from "../../shared/preview/protocol/input";
import type { Json, JsonObject } from "../../shared/preview/protocol/json";
import type { DomListener, Update } from "../../shared/preview/protocol/update";

/** One thing that a reader can do to an element. */
export interface Gesture {
  key: string;
  /** The same for elements that the same lines made. */
  kind: string;
  /** Fields are filled before buttons are pressed, and what closes something comes last. */
  order: number;
  perform: (send: (input: Input) => Update) => void;
}

const TYPED: Readonly<Record<string, string>> = {
  "vaadin-date-picker": "2024-05-17",
  "vaadin-time-picker": "12:30",
  "vaadin-date-time-picker": "2024-05-17T12:30",
  "vaadin-email-field": "reader@example.org",
};
/** Their values are keys of items, so the survey chooses an item through Java. */
const CHOOSERS = /^vaadin-((multi-select-)?combo-box|select|list-box|(radio|checkbox)-group|grid)$/;
/** The events that a browser sends to any element. Others come from the element's own script. */
const NATIVE =
  /^((dbl|aux)?click|contextmenu|change|input|focus(in|out)?|blur|key\w+|mouse\w+|pointer\w+|drag\w*|drop|scroll|toggle|paste)$/;

function newValue({ tag, properties }: ScreenNode, name: string): Json {
  const old = properties[name];
  if (name === "selected") return typeof old === "number" && old > 0 ? 0 : 1;
  if (name !== "value") return typeof old === "boolean" || old === undefined ? !old : old;
  return typeof old === "number" ? old + 1 : (TYPED[tag] ?? "2");
}

function sampleData(expression: string, node: ScreenNode, { key }: DomListener): Json {
  if (expression === "event.detail") return 1;
  if (/^event\.(key|code)$/.test(expression)) return key?.keys[0] ?? "Enter";
  if (expression === "event.target") return { "@node": node.id };
  if (/Key$|^event\.(repeat|isComposing)$/.test(expression)) return false;
  if (/[XY]$|button$|(top|left|width|height)$/i.test(expression)) return 0;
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

function choose(machine: Machine, { id, tag }: ScreenNode, index: number): void {
  const chooser = componentOf(attachedElement(machine, id));
  if (!chooser || !machine.hasMethod(chooser, "getGenericDataView", 0)) return;
  const all = machine.invoke(machine.invoke(chooser, "getGenericDataView"), "getItems");
  const items = [...machine.iterate(machine.invoke(machine.invoke(all, "limit", 2n), "toList"))];
  const item = items[index];
  if (item === undefined) return;
  if (machine.hasMethod(chooser, "select", 1)) machine.invoke(chooser, "select", item);
  else if (tag !== "vaadin-grid") machine.invoke(chooser, "setValue", item);
}

export function gesturesOn(node: ScreenNode, machine: Machine): Gesture[] {
  const element = attachedElement(machine, node.id);
  if (!element?.enabledInTree) return [];
  const isOwn = element.ownTag && node.tag.includes("-") && !node.base;
  const isChooser = CHOOSERS.test(node.base ?? node.tag);
  const origin = `${node.tag} ${JSON.stringify(node.lines.length > 0 ? node.lines : node.id)}`;
  const groups = new Map<string, DomListener[]>();
  for (const listener of node.listeners ?? []) {
    if ((isOwn && !NATIVE.test(listener.type)) || (isChooser && listener.sync)) continue;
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
      perform: (send) => send(fire(node, listeners)),
    };
  });
  const choices = (isChooser ? [0, 1] : []).map((index): Gesture => ({
    key: `${node.id} choose ${index}`,
    kind: `${origin} choose ${index}`,
    order: 1,
    perform: (send) => {
      clockOf(machine).after(0, () => choose(machine, node, index));
      send({ kind: "tick", ms: 0 });
    },
  }));
  return [...events, ...choices];
}
