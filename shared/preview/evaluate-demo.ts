import { demoType, type Repository } from "../catalog/repository";
import type { Demo, Group } from "../catalog/types";
import type { JavaType } from "../java/java-type";
import { simpleName } from "../java/syntax";
import { Evaluation } from "./evaluation";
import { ClassModel } from "./java/class-model";
import type { Run } from "./java/run";
import { Instance } from "./java/values";
import { PREVIEW_LIMITS } from "./limits";
import { atDeclaration, createView } from "./open-view";
import { needsCard } from "./tree/cards";
import { TreeWriter } from "./tree/tree-writer";
import { RUNS_SCRIPT, type PreviewNode, type Remark } from "./types";
import { childFor } from "./vaadin/children";
import { Component } from "./vaadin/component";
import { Foreign } from "./vaadin/foreign";

const LONGEST_REASON = 120;

export interface Evaluated {
  root: PreviewNode;
  skipped: Remark[];
  assumed: Remark[];
  /** The repository's classes that took part, whose style sheets apply. */
  types: JavaType[];
  /** From the tags of the add-on's own elements to those of Vaadin's that are drawn for them. */
  drawnAs: Map<string, string>;
}

/** The view of a demo, or the content of its help. */
export function evaluateDemo(
  repository: Repository,
  group: Group,
  demo: Demo,
  help: boolean,
): Evaluated {
  const { java } = repository;
  const className = (help && demo.help?.rendererClass) || demo.className;
  const type = help ? java.find(className, demo.declaredAt.path) : demoType(repository, demo);
  if (!type) return missing(demo, className);
  const model = ClassModel.of(java, type);
  const run = new Evaluation(type.file.path);
  const made = createView(run, model);
  const content = help ? atDeclaration(run, model, () => run.call(made, "helperContent")) : made;
  // Drawing has steps of its own, so that a view that used up all of its steps still shows.
  run.steps = PREVIEW_LIMITS.steps;
  const view = atDeclaration(run, model, () => childFor(run, content));
  if (!view) return missing(demo, className);
  run.steps = PREVIEW_LIMITS.steps;
  const writer = new TreeWriter(run, repository, demo);
  const root = writer.write(view);
  // CommonsDemo stretches a demo over the pane beside its source.
  if (!help && group.kind === "tabbed" && demo.sources.length > 0 && !root.card) {
    root.style = { width: "100%", height: "100%", ...root.style };
  }
  const drawnAs = new Map<string, string>();
  for (const { state, tag } of writer.drawn.keys()) {
    const declared = state.get("DeclaredTag");
    if (typeof declared === "string") drawnAs.set(declared, tag);
  }
  return {
    root,
    skipped: skippedStatements(run, writer),
    assumed: run.assumptions.slice(0, PREVIEW_LIMITS.remarks),
    types: [...new Set([...run.classes].map(({ source }) => source))],
    drawnAs,
  };
}

function missing({ declaredAt: { path, line } }: Demo, className: string): Evaluated {
  const type = simpleName(className);
  const lines = { path, ranges: [{ from: line, to: line }] };
  return {
    root: { type, id: 0, tag: "#unknown", children: [] },
    skipped: [
      { lines, code: type, reason: "Its class is not in this repository, or cannot be followed." },
    ],
    assumed: [],
    types: [],
    drawnAs: new Map(),
  };
}

/** One remark a statement, in the order of the code. What a card stands for is not counted. */
function skippedStatements(run: Run, { drawn }: TreeWriter): Remark[] {
  const statements = new Map<string, Remark>();
  for (const { within, ...remark } of run.skips) {
    const toldByCard = within.some((object) => {
      const base = object instanceof Instance ? object.base : object;
      return (
        base instanceof Component &&
        needsCard(base) &&
        (drawn.has(base) || !(base instanceof Foreign))
      );
    });
    const key = `${remark.lines.path} ${remark.lines.ranges[0]?.from} ${remark.code}`;
    const earlier = statements.get(key);
    if (toldByCard || earlier?.reason.includes(remark.reason)) continue;
    if (!earlier) statements.set(key, remark);
    else if (earlier.reason.length < LONGEST_REASON || remark.reason === RUNS_SCRIPT)
      earlier.reason += ` ${remark.reason}`;
  }
  const paths = [run.demoPath, ...[...statements.values()].map(({ lines }) => lines.path)];
  const line = ({ lines }: Remark): number => lines.ranges[0]?.from ?? 0;
  return [...statements.values()]
    .toSorted(
      (a, b) => paths.indexOf(a.lines.path) - paths.indexOf(b.lines.path) || line(a) - line(b),
    )
    .slice(0, PREVIEW_LIMITS.remarks);
}
