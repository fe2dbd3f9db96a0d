import { groupBy } from "../../collections/group-by";
import type { Component } from "../flow/core/component";
import type { Player } from "../player/player";
import type {
  Change,
  Control,
  ControlSheet,
  Question,
  Reply,
  SourceEdit,
  Subject,
} from "../protocol/controls";
import { demoComponents, listed, picked, placeOf, sourceCalls } from "./components";
import { isComputed, setProperty, setVariant } from "./edit-source";
import { propertiesOf } from "./properties";
import type { SourceCall } from "./source-calls";
import { targetOf } from "./target";

const MOST_LISTED = 200;
const LONGEST_CODE = 80;

function controlsOf(component: Component, calls: readonly SourceCall[]): Control[] {
  const all = propertiesOf(component);
  return all.map((property) => {
    const { name, kind, value, options, setters } = property;
    const { argument, type } = targetOf(component, calls, property, all);
    const call = argument?.call ?? calls.findLast((each) => each.name === `add${name}`);
    const code = argument && isComputed(argument, type) ? argument.node.text : undefined;
    const computed = code?.replace(/\s+/g, " ").slice(0, LONGEST_CODE) ?? null;
    const owner = setters[0]?.owner.simpleName ?? "";
    return { name, kind, value, options, owner, computed, at: call ? placeOf(call) : null };
  });
}

export function sheetOf({ machine, java }: Player, { paths, pick }: Subject): ControlSheet {
  const all = demoComponents(machine, paths);
  // At first, a component of the add-on is likelier to be wanted than a layout.
  const likeliest = all.find(({ component }) => {
    const { site } = machine.classOf(component);
    return site && !paths.includes(site.path);
  });
  const found = picked(machine, all, pick) ?? (pick === null ? (likeliest ?? all[0]) : undefined);
  const rows = all
    .filter((each, index) => index < MOST_LISTED || each === found)
    .flatMap((each) => listed(each, sourceCalls(java, each.component, paths)));
  // A loop's components would fill the list with rows that read the same.
  const components = [
    ...groupBy(rows, ({ label, at }) => JSON.stringify([label, at])).values(),
  ].flatMap((same) => same.find(({ key }) => key === found?.key) ?? same.slice(0, 1));
  return {
    components,
    chosen: components.find(({ key }) => key === found?.key) ?? null,
    alike: all.filter(({ place }) => place === found?.place).length,
    controls: found ? controlsOf(found.component, sourceCalls(java, found.component, paths)) : [],
  };
}

export function editOf(
  { machine, java }: Player,
  { paths, pick }: Subject,
  { name, value, variant }: Change,
): SourceEdit {
  const component = picked(machine, demoComponents(machine, paths), pick)?.component;
  const all = component ? propertiesOf(component) : [];
  const property = all.find((each) => each.name === name);
  if (!component || !property) return { refusal: "The demo no longer shows this component." };
  const target = targetOf(component, sourceCalls(java, component, paths), property, all);
  const { words } = property;
  if (!words || variant === undefined) return setProperty(target, value);
  const same = [...words.keys()].filter((each) => words.get(each) === words.get(variant));
  return setVariant(target, [variant, ...same], value === true);
}

export function replyTo(player: Player, question: Question): Reply {
  return question.kind === "sheet"
    ? sheetOf(player, question)
    : editOf(player, question, question.change);
}
