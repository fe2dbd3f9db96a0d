import type { Location } from "../../errors/problem";
import { simpleName, type JavaParser } from "../../java/syntax";
import type { FileLines } from "../../places/highlight";
import type { Machine } from "../language/values/machine";
import type { Program, Start } from "../protocol/program";
import type { FirstRun, PreviewNode, RunNote } from "../protocol/tree";
import type { Update } from "../protocol/update";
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

function gapsIn(screen: Screen, { view }: Program): RunNote[] {
  const home = { path: view.path, line: view.line };
  if (screen.body.children.length === 0)
    return [{ kind: "gap", message: "The demo shows nothing.", ...home }];
  return screen.visible().flatMap(({ card, tag, type, lines: [lines] }) => {
    const at = lines ? startOf(lines) : home;
    if (card) return { kind: "card", message: `${type} is drawn as a card.`, ...at };
    return tag === "#unknown"
      ? { kind: "gap", message: "What stands here is not known.", ...at }
      : [];
  });
}

function startOf({ path, ranges }: FileLines): Location {
  return { path, line: ranges[0]?.from ?? 1 };
}

function notesOf({ failures, remarks }: Update): RunNote[] {
  return [
    ...failures.map(({ kind, message, at }) => ({ kind, message, ...at })),
    ...remarks.map(({ kind, reason, lines }) => ({ kind, message: reason, ...startOf(lines) })),
  ];
}

export function unknownView({ view }: Program): PreviewNode {
  return { type: simpleName(view.className), id: 0, tag: "#unknown", children: [] };
}

/**
 * What a demo shows before any input, and how its start went. The root is the view, or the layout
 * around it. Open overlays end the root's children.
 */
export function firstRun(program: Program, start: Start, parser: JavaParser): FirstRun {
  const player = new Player(program, start, parser);
  const screen = new Screen();
  const update = player.open();
  screen.apply(update);
  const [root, ...overlays] = screen.body.children.map((child) => write(player.machine, child));
  const all = [...notesOf(update), ...gapsIn(screen, program)];
  const notes = [...new Map(all.map((note) => [JSON.stringify(note), note])).values()];
  const isWhole = notes.every(({ kind }) => kind === "assumed" || kind === "sample-data");
  return {
    preview: root ? { ...root, children: [...root.children, ...overlays] } : unknownView(program),
    run: { status: !player.hasOpened ? "failed" : isWhole ? "whole" : "partial", notes },
  };
}
