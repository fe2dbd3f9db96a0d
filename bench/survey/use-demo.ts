import type { JavaParser } from "../../shared/java/syntax";
import { Component } from "../../shared/preview/flow/core/component";
import { isLibraryTag } from "../../shared/preview/flow/core/tables";
import { Element } from "../../shared/preview/flow/dom/element";
import { JavaFunction, type Value } from "../../shared/preview/language/values/value";
import { Player } from "../../shared/preview/player/player";
import { Screen } from "../../shared/preview/player/screen";
import type { Input } from "../../shared/preview/protocol/input";
import type { Program } from "../../shared/preview/protocol/program";
import type { Update } from "../../shared/preview/protocol/update";
import { SEED } from "../../shared/preview/program/seed";
import { gesturesOn } from "./gestures";
import type { Tally } from "./tally";

const MOST_GESTURES = 400;
/** Of the rows of a grid or the days of a calendar, a few stand for all. */
const MOST_ALIKE = 3;
const MOST_TICKS = 5;
const TAKES_LISTENER = /Listener$|^addItem$/;

let onListener: (owner: Component | Element, method: string, listener: JavaFunction) => void;

/** Hears of each listener that is added, so that one which nothing fires is counted too. */
for (const { prototype } of [Component, Element]) {
  const notice = Reflect.get(prototype, "noticeCall");
  prototype.noticeCall = function (
    this: Component | Element,
    machine,
    name,
    args: readonly Value[],
  ) {
    const takes = TAKES_LISTENER.test(name) || (name === "new" && /Button$/.test(this.className));
    for (const arg of takes ? args : [])
      if (arg instanceof JavaFunction) onListener(this, name, arg);
    notice.call(this, machine, name, args);
  };
}

/** Whether only the add-on's own scripts send this element's events. */
function isScripted(owner: Component | Element): boolean {
  const element = owner instanceof Element ? owner : owner.hasElement ? owner.element : undefined;
  if (!element) return false;
  const isOwn = element.ownTag && element.tag.includes("-") && !isLibraryTag(element.tag);
  return isOwn && !element.baseTag;
}

/** Opens a demo, and uses all that it shows, and all that this brings up in turn. */
export function useDemo(program: Program, tally: Tally, parser: JavaParser): void {
  const added: Parameters<typeof onListener>[] = [];
  onListener = (...listener) => added.push(listener);
  const player = new Player(program, { now: Date.now(), seed: SEED, location: null }, parser);
  const screen = new Screen();
  let wakeIn: number | null = null;
  const show = (update: Update): boolean => {
    screen.apply(update);
    wakeIn = update.wakeIn;
    return tally.take(update, program);
  };
  const send = (input: Input): Update => {
    const update = player.take(input);
    show(update);
    for (let ticks = 0; wakeIn !== null && ticks < MOST_TICKS; ticks++) {
      show(player.take({ kind: "tick", ms: Math.ceil(wakeIn) }));
    }
    return update;
  };
  tally.demos++;
  if (show(player.open())) tally.cleanStarts++;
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
      .toSorted((a, b) => a.order - b.order)[0];
    if (!next) break;
    done.add(next.key);
    alike.set(next.kind, (alike.get(next.kind) ?? 0) + 1);
    next.perform(send);
  }
  for (const [owner, method, { site }] of added) {
    if (!site) continue;
    const place = `${site.path}:${site.line}`;
    const type = owner instanceof Element ? "Element" : player.machine.classOf(owner).simpleName;
    if (isScripted(owner)) tally.expect(place, "scripts", `Its script fires ${type}.${method}.`);
    else tally.expect(place, "not-reached", `Nothing fired ${type}.${method}.`);
  }
}
