import type { Machine, Site } from "../language/values/machine";
import { linesOf, turnOf } from "../flow/core/turn";
import { attachedElement } from "../flow/core/ui";
import type { Listener } from "../protocol/tree";
import type { Trigger } from "../protocol/update";
import type { ScreenNode } from "./screen";

/** A lambda whose whole body is one `highlight` with a literal. */
const ONLY_HIGHLIGHTS =
  /^(?:(?!->).)*-> ?(?:\{ ?)?SourceCodeViewer\.highlight\((?:null|"([^"\\]*)")\)(?:; ?\}|\))(?!.*->)/;

function clickTrigger(machine: Machine, site: Site): Trigger | undefined {
  const match = ONLY_HIGHLIGHTS.exec(turnOf(machine).codeAt(site));
  const at = { path: site.path, line: site.line };
  return match ? { on: "click", target: match[1] ?? null, at } : undefined;
}

/** What an element reacts to. No listener is run to find that out. */
export function wiringOf(
  machine: Machine,
  node: ScreenNode,
): { triggers: Trigger[]; listeners: Listener[] } {
  const triggers = [...(node.triggers ?? [])];
  const listeners: Listener[] = [];
  for (const { wire, site } of attachedElement(machine, node.id)?.listeners ?? []) {
    if (!site) continue;
    const trigger = wire.type === "click" && clickTrigger(machine, site);
    if (trigger) triggers.push(trigger);
    else listeners.push({ on: wire.type, lines: linesOf(site) });
  }
  const [lines] = node.lines;
  if (node.tag === "a" && "href" in node.attributes && lines)
    listeners.push({ on: "click", lines });
  return { triggers, listeners };
}
