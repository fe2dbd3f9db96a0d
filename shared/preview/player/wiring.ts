import type { Site } from "../language/values/machine";
import { linesOf, turnOf } from "../flow/core/turn";
import { attachedElement } from "../flow/core/ui";
import { findRoute } from "../flow/routing/routes";
import type { Action, Listener } from "../protocol/tree";
import type { Trigger, Update } from "../protocol/update";
import type { Player } from "./player";
import type { ScreenNode } from "./screen";

/** Only a file that says so can highlight or navigate, and only its listeners are worth a try. */
const LEADS_ELSEWHERE = /\b(highlight|navigate) *\(/;
const MOST_TRIES = 50;

/** Finds out what the listeners of a first state lead to, by clicking in a second run of the demo. */
export class Wiring {
  private spare: Player | undefined;
  private tries = 0;

  constructor(
    private readonly player: Player,
    private readonly another: () => Player,
  ) {}

  of(node: ScreenNode): { triggers: Trigger[]; listeners: Listener[] } {
    const triggers = [...(node.triggers ?? [])];
    const listeners: Listener[] = [];
    for (const { wire, site } of attachedElement(this.player.machine, node.id)?.listeners ?? []) {
      if (!site) continue;
      const { effects = [], nodes = [] } =
        (wire.type === "click" && this.click(node, wire.id, site)) || {};
      const actions = effects.flatMap((effect): Action[] =>
        effect.kind === "navigate" ? [{ kind: "navigate", demoId: effect.demoId }] : [],
      );
      const at = { path: site.path, line: site.line };
      for (const effect of effects) {
        if (effect.kind === "highlight") triggers.push({ on: "click", target: effect.target, at });
      }
      const saysAll = effects.length > 0 && nodes.length === 0;
      if (saysAll && effects.every(({ kind }) => kind === "highlight")) continue;
      const told = saysAll && actions.length > 0 ? actions : null;
      listeners.push({ on: wire.type, actions: told, lines: linesOf(site) });
    }
    return { triggers, listeners: [...listeners, ...this.link(node)] };
  }

  private click({ id }: ScreenNode, listener: number, site: Site): Update | undefined {
    const source = turnOf(this.player.machine).program.java[site.path] ?? "";
    if (!LEADS_ELSEWHERE.test(source) || ++this.tries > MOST_TRIES) return undefined;
    if (!this.spare) (this.spare = this.another()).open();
    const event = { node: id, listeners: [listener], data: {}, properties: {} };
    const update = this.spare.take({ kind: "event", ...event });
    // A listener that never ends would cost its whole allowance each time.
    if (update.failures.some(({ kind }) => kind === "limit")) this.tries = MOST_TRIES;
    return update;
  }

  private link({ tag, attributes: { href }, lines: [lines] }: ScreenNode): Listener[] {
    if (tag !== "a" || href === undefined || !lines) return [];
    const { machine } = this.player;
    const outcome = machine.turn(() => findRoute(machine, href)?.route.demoId);
    const demoId = outcome.kind === "done" ? outcome.result : undefined;
    return [{ on: "click", actions: demoId ? [{ kind: "navigate", demoId }] : null, lines }];
  }
}
