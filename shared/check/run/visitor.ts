import type { Player } from "../../preview/player/player";
import { Screen } from "../../preview/player/screen";
import type { Input } from "../../preview/protocol/input";
import type { ScriptCall, Update } from "../../preview/protocol/update";
import { gesturesOn, type Gesture } from "./gestures";

const MOST_GESTURES = 400;
/** Of the rows of a grid or the days of a calendar, a few stand for all. */
const MOST_ALIKE = 3;
const MOST_TICKS = 5;

const BROWSER = { WindowInnerWidth: 800, BodyClientWidth: 800, TimeZoneId: "UTC" };

export type Order = (a: Gesture, b: Gesture) => number;

export function asksBrowser(call: ScriptCall): boolean {
  return call.kind === "function" && call.name === "$connector.details";
}

/** Stands for a reader and a browser in front of one running demo. */
export class Visitor {
  readonly screen = new Screen();
  private readonly questions: number[] = [];
  private readonly done = new Set<string>();
  private readonly alike = new Map<string, number>();
  private wakeIn: number | null = null;

  constructor(
    readonly player: Player,
    private readonly onUpdate: (update: Update) => void,
  ) {}

  open(): void {
    this.show(this.player.open());
    this.settle();
  }

  send(input: Input): void {
    this.show(this.player.take(input));
    this.settle();
  }

  /** What has come up last is first, before another gesture takes it away. */
  gestures(): Gesture[] {
    const { screen, player } = this;
    return screen.body.children
      .toReversed()
      .flatMap((layer) => screen.visible(layer))
      .concat(screen.body)
      .flatMap((node) => gesturesOn(node, player.machine));
  }

  /** The first in this order of the gestures that are still to be made. */
  next(order: Order, admits: (gesture: Gesture) => boolean = () => true): Gesture | undefined {
    if (this.done.size >= MOST_GESTURES) return undefined;
    return this.gestures()
      .filter(({ key, kind }) => !this.done.has(key) && (this.alike.get(kind) ?? 0) < MOST_ALIKE)
      .filter(admits)
      .toSorted(order)[0];
  }

  use({ key, kind, inputs }: Gesture): void {
    this.done.add(key);
    this.alike.set(kind, (this.alike.get(kind) ?? 0) + 1);
    for (const input of inputs()) this.send(input);
  }

  private show(update: Update): void {
    this.screen.apply(update);
    this.wakeIn = update.wakeIn;
    for (const call of update.calls)
      if (asksBrowser(call) && call.result !== undefined) this.questions.push(call.result);
    this.onUpdate(update);
  }

  private settle(): void {
    for (const result of this.questions.splice(0))
      this.show(this.player.take({ kind: "result", result, ok: true, value: BROWSER }));
    for (let ticks = 0; this.wakeIn !== null && ticks < MOST_TICKS; ticks++)
      this.show(this.player.take({ kind: "tick", ms: Math.ceil(this.wakeIn) }));
  }
}
