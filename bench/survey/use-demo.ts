import type { JavaParser } from "../../shared/java/syntax";
import { clockOf } from "../../shared/preview/flow/core/clock";
import { Component } from "../../shared/preview/flow/core/component";
import { isLibraryTag } from "../../shared/preview/flow/core/tables";
import { asListener } from "../../shared/preview/flow/core/turn";
import { uiOf } from "../../shared/preview/flow/core/ui";
import { Element } from "../../shared/preview/flow/dom/element";
import type { Machine } from "../../shared/preview/language/values/machine";
import { JavaFunction, JavaObject, type Value } from "../../shared/preview/language/values/value";
import { Player } from "../../shared/preview/player/player";
import { Screen } from "../../shared/preview/player/screen";
import type { Input } from "../../shared/preview/protocol/input";
import type { Program } from "../../shared/preview/protocol/program";
import type { Update } from "../../shared/preview/protocol/update";
import { SEED } from "../../shared/preview/program/seed";
import { gesturesOn, type Gesture } from "./gestures";
import type { Tally } from "./tally";

const MOST_GESTURES = 400;
/** Of the rows of a grid or the days of a calendar, a few stand for all. */
const MOST_ALIKE = 3;
const MOST_TICKS = 5;
const TAKES_LISTENER = /^add\w*Listener$|^addItem$/;

const BROWSER = { WindowInnerWidth: 800, BodyClientWidth: 800, TimeZoneId: "UTC" };

type Order = (a: Gesture, b: Gesture) => number;

/** Buttons as soon as they can be pressed; then the same, from the page's end. */
const OTHER_ORDERS: readonly Order[] = [
  (a, b) => Math.abs(a.order - 1.9) - Math.abs(b.order - 1.9),
  (a, b) => Math.abs(a.order - 1.9) - Math.abs(b.order - 1.9) || b.key.localeCompare(a.key),
];

let onListener: (owner: JavaObject, method: string, listener: JavaFunction) => void;

const watched = new WeakSet<JavaFunction>();

/** An add-on may call a listener by itself, which the player does not report. */
function watch(machine: Machine, listener: JavaFunction): void {
  const { body, site } = listener;
  watched.add(listener);
  Reflect.set(listener, "body", (...args: Value[]) =>
    asListener(machine, site, () => body(...args)),
  );
}

/** Hears of each listener that is added, so that one which nothing fires is counted too. */
for (const { prototype } of [JavaObject, Component, Element]) {
  const notice = Object.hasOwn(prototype, "noticeCall") && Reflect.get(prototype, "noticeCall");
  prototype.noticeCall = function (this: JavaObject, machine, name, args: readonly Value[]) {
    for (const arg of args) {
      const isListener = arg instanceof JavaFunction && arg.className.endsWith("Listener");
      if (!(arg instanceof JavaFunction) || !(isListener || TAKES_LISTENER.test(name))) continue;
      if (!watched.has(arg)) watch(machine, arg);
      onListener(this, name, arg);
    }
    if (notice) notice.call(this, machine, name, args);
  };
}

/** Whether only the add-on's own scripts send this element's events. */
function isScripted(owner: JavaObject): boolean {
  const element = owner instanceof Component && owner.hasElement ? owner.element : owner;
  if (!(element instanceof Element)) return false;
  const isOwn = element.ownTag && element.tag.includes("-") && !isLibraryTag(element.tag);
  return isOwn && !element.baseTag;
}

/** Opens a demo, and uses all that it shows. One control may hide another, so the order is varied. */
export function useDemo(program: Program, tally: Tally, parser: JavaParser): void {
  tally.demos++;
  const { isWhole, places } = visit(program, tally, parser, (a, b) => a.order - b.order);
  if (isWhole) tally.cleanStarts++;
  for (const order of OTHER_ORDERS) {
    if (places.some((place) => tally.listeners.get(place)?.verdict === "not-reached"))
      visit(program, tally, parser, order);
  }
}

/** Says whether the demo opened with nothing given up, and where its listeners are written. */
function visit(
  program: Program,
  tally: Tally,
  parser: JavaParser,
  order: Order,
): { isWhole: boolean; places: string[] } {
  const added: Parameters<typeof onListener>[] = [];
  onListener = (...listener) => added.push(listener);
  const player = new Player(program, { now: Date.now(), seed: SEED, location: null }, parser);
  const screen = new Screen();
  const questions: number[] = [];
  let wakeIn: number | null = null;
  const show = (update: Update): boolean => {
    screen.apply(update);
    wakeIn = update.wakeIn;
    for (const call of update.calls) {
      const asksBrowser = call.kind === "function" && call.name === "$connector.details";
      if (asksBrowser && call.result !== undefined) questions.push(call.result);
    }
    return tally.take(update, program);
  };
  const settle = (): void => {
    for (const result of questions.splice(0))
      show(player.take({ kind: "result", result, ok: true, value: BROWSER }));
    for (let ticks = 0; wakeIn !== null && ticks < MOST_TICKS; ticks++) {
      show(player.take({ kind: "tick", ms: Math.ceil(wakeIn) }));
    }
  };
  const send = (input: Input): void => {
    show(player.take(input));
    settle();
  };
  const isWhole = show(player.open());
  settle();
  const done = new Set<string>();
  const alike = new Map<string, number>();
  for (let count = 0; count < MOST_GESTURES; count++) {
    // What has come up last is used first, before another gesture takes it away.
    const gestures = screen.body.children
      .toReversed()
      .flatMap((layer) => screen.visible(layer))
      .concat(screen.body)
      .flatMap((node) => gesturesOn(node, player.machine));
    const next = gestures
      .filter(({ key, kind }) => !done.has(key) && (alike.get(kind) ?? 0) < MOST_ALIKE)
      .toSorted(order)[0];
    if (!next) break;
    done.add(next.key);
    alike.set(next.kind, (alike.get(next.kind) ?? 0) + 1);
    next.inputs().forEach(send);
  }
  // The reader leaves, which is what runs detach listeners.
  clockOf(player.machine).after(0, () => uiOf(player.machine).element.removeChildren());
  send({ kind: "tick", ms: 0 });
  const places = added.flatMap(([owner, method, { site }]) => {
    if (!site) return [];
    const place = `${site.path}:${site.line}`;
    const type = owner instanceof Element ? "Element" : player.machine.classOf(owner).simpleName;
    if (isScripted(owner)) tally.expect(place, "scripts", `Its script fires ${type}.${method}.`);
    else tally.expect(place, "not-reached", `Nothing fired ${type}.${method}.`);
    return place;
  });
  return { isWhole, places };
}
