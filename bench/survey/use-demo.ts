import { Visitor, type Order } from "../../shared/check/run/visitor";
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
import type { Program } from "../../shared/preview/protocol/program";
import { SEED } from "../../shared/preview/program/seed";
import type { Tally } from "./tally";

const TAKES_LISTENER = /^add\w*Listener$|^addItem$/;

/** Buttons as soon as they can be pressed; then the same, from the page's end. */
const OTHER_ORDERS: readonly Order[] = [
  (a, b) => Math.abs(a.order - 1.9) - Math.abs(b.order - 1.9),
  (a, b) => Math.abs(a.order - 1.9) - Math.abs(b.order - 1.9) || b.key.localeCompare(a.key),
];

let onListener: (owner: JavaObject, method: string, listener: JavaFunction) => void;

const watched = new WeakSet<JavaFunction>();

/** An add-on may call a listener by itself, which the player does not report. */
function watch(machine: Machine, listener: JavaFunction): void {
  watched.add(listener);
  // Source code's functions run through `call`, and a table's through `body`.
  const name = "call" in listener ? "call" : "body";
  const run = Reflect.get(listener, name) as (...args: unknown[]) => unknown;
  Reflect.set(listener, name, (...args: unknown[]) =>
    asListener(machine, listener.site, () => run.apply(listener, args)),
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
  let isWhole: boolean | undefined;
  const visitor = new Visitor(player, (update) => {
    const isClean = tally.take(update, program);
    isWhole ??= isClean;
  });
  visitor.open();
  for (let next = visitor.next(order); next; next = visitor.next(order)) visitor.use(next);
  // The reader leaves, which is what runs detach listeners.
  clockOf(player.machine).after(0, () => uiOf(player.machine).element.removeChildren());
  visitor.send({ kind: "tick", ms: 0 });
  const places = added.flatMap(([owner, method, { site }]) => {
    if (!site) return [];
    const place = `${site.path}:${site.line}`;
    const type = owner instanceof Element ? "Element" : player.machine.classOf(owner).simpleName;
    if (isScripted(owner)) tally.expect(place, "scripts", `Its script fires ${type}.${method}.`);
    else tally.expect(place, "not-reached", `Nothing fired ${type}.${method}.`);
    return place;
  });
  return { isWhole: isWhole === true, places };
}
