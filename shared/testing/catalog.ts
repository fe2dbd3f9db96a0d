import type { Demo } from "../catalog/types";
import type { Problem } from "../errors/problem";
import { classes, repositoryOf } from "./repository";

type Files = Record<string, string | Uint8Array>;

export async function catalogOf(sources: Record<string, string>, files: Files = {}) {
  const { catalog } = await repositoryOf({ ...classes(sources), ...files });
  return { ...catalog, demos: catalog.groups.flatMap((group) => group.demos) };
}

/** A group `View` whose one demo is `Demo`, given as its whole declaration. */
export function oneDemo(demo: string, others: Record<string, string> = {}) {
  return { View: tabbed("addDemo(Demo.class);"), Demo: demo, ...others };
}

export function tabbed(body: string, members = "") {
  return `class View extends TabbedDemo { View() { ${body} } ${members} }`;
}

export function titles(demos: Demo[]) {
  return demos.map(({ title }) => title);
}

/** Such as "Demo.java:2 error source-missing". */
export function brief(problems: Problem[]) {
  return problems.map((p) => `${p.path.split("/").at(-1)}:${p.line} ${p.severity} ${p.code}`);
}
