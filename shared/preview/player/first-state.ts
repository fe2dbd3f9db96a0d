import type { JavaParser } from "../../java/syntax";
import type { Machine } from "../language/values/machine";
import type { Program, Start } from "../protocol/program";
import type { PreviewNode } from "../protocol/tree";
import { Player } from "./player";
import { Screen, type ScreenNode } from "./screen";
import { wiringOf } from "./wiring";

function filled<Item extends object>(item: Item | undefined): Item | undefined {
  return item && Object.keys(item).length > 0 ? item : undefined;
}

function write(machine: Machine, node: ScreenNode): PreviewNode {
  const { src: image, ...attributes } = node.attributes;
  const { innerHTML: markup, ...properties } = node.properties;
  const children = [...node.shadowChildren, ...node.children, ...node.virtualChildren].filter(
    (child) => !("hidden" in child.attributes),
  );
  const ownText = children[0]?.tag === "#text" && children[0].lines.length === 0;
  const isHtml = typeof markup === "string";
  const { triggers, listeners } = wiringOf(machine, node);
  const optional = {
    text: isHtml ? markup : ownText ? children.shift()?.text : node.text,
    attributes: filled(attributes),
    properties: filled(properties),
    style: filled(node.style),
    image,
    card: node.card,
    lines: filled(node.lines),
    triggers: filled(triggers),
    listeners: filled(listeners),
  };
  return {
    type: node.type,
    id: node.id,
    tag: node.card ? "#card" : isHtml ? "#html" : node.tag,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
    children: children.map((child) => write(machine, child)),
  };
}

/** What a demo shows before any input. The view is the root, and open overlays end its children. */
export function firstState(program: Program, start: Start, parser: JavaParser): PreviewNode {
  const player = new Player(program, start, parser);
  const screen = new Screen();
  screen.apply(player.open());
  const [view, ...overlays] = screen.body.children.map((child) => write(player.machine, child));
  if (view) return { ...view, children: [...view.children, ...overlays] };
  const type = program.view.className.replace(/.*\./, "");
  return { type, id: 0, tag: "#unknown", children: [] };
}
