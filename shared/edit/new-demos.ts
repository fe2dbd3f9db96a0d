import { allDemos } from "../catalog/find-demo";
import type { Catalog, Demo, Group } from "../catalog/types";
import { fileName, folderOf } from "../files/paths";
import { moduleOf } from "../java/source-root";
import type { Starter } from "./calls";
import type { Draft } from "./draft";

const NEW = "new:";
const PACKAGE = /^\s*package\s+([^\s;]+)\s*;/m;

export function newDemoId(path: string): string {
  return NEW + path;
}

export function isNewDemoId(demoId: string): boolean {
  return demoId.startsWith(NEW);
}

/** The saved demo whose application and libraries a demo runs with: itself, unless it is new. */
export function savedDemoId(catalog: Catalog, demoId: string): string {
  return (isNewDemoId(demoId) && neighbourOf(catalog, demoId.slice(NEW.length))?.id) || demoId;
}

function neighbourOf(catalog: Catalog, path: string): Demo | undefined {
  const demos = allDemos(catalog).map(({ demo }) => demo);
  return (
    demos.find(({ declaredAt }) => folderOf(declaredAt.path) === folderOf(path)) ??
    demos.find(({ module }) => module === moduleOf(path))
  );
}

export interface NewDemo {
  path: string;
  className: string;
}

export function newDemosIn(drafts: readonly Draft[]): NewDemo[] {
  return drafts
    .filter(({ path, base }) => base === null && path.endsWith(".java"))
    .map(({ path, text }) => ({
      path,
      className: [PACKAGE.exec(text)?.[1] ?? [], nameOf(path)].flat().join("."),
    }));
}

function nameOf(path: string): string {
  return fileName(path).slice(0, -".java".length);
}

/** The catalog with one more group, of the demos that exist only as drafts. */
export function withNewDemos(catalog: Catalog, added: readonly NewDemo[]): Catalog {
  const demos = added.map(({ path, className }): Demo => {
    const declaredAt = { path, line: 1 };
    const caption = fileName(path);
    return {
      id: newDemoId(path),
      className,
      title: nameOf(path),
      label: nameOf(path),
      route: null,
      aliases: [],
      module: neighbourOf(catalog, path)?.module ?? moduleOf(path),
      declaredAt,
      sources: [{ path, caption, language: "java", position: "DEFAULT", declaredAt }],
      help: null,
    };
  });
  if (!demos[0]) return catalog;
  const group: Group = {
    id: NEW,
    kind: "routes",
    className: null,
    title: "New demos",
    route: null,
    module: demos[0].module,
    declaredAt: null,
    autoVisibility: false,
    githubLink: null,
    githubBranch: null,
    demos,
  };
  return { ...catalog, groups: [...catalog.groups, group] };
}

/** The first text of the `number`th new demo. Its route makes it a demo of the repository once it is saved. */
export function startNewDemo(beside: Demo, number: number, starter: Starter | null): Draft {
  const suffix = number > 1 ? String(number) : "";
  const name = `NewDemo${suffix}`;
  const packageName = /^(?:[^.\p{Lu}][^.]*\.)*/u.exec(beside.className)?.[0].slice(0, -1);
  const { className, type, creation } = starter ?? {
    className: "com.vaadin.flow.component.button.Button",
    type: "Button",
    creation: 'new Button("Hello")',
  };
  const imports = [
    className,
    "com.vaadin.flow.component.orderedlayout.VerticalLayout",
    "com.vaadin.flow.router.Route",
  ];
  const text = `${packageName ? `package ${packageName};\n\n` : ""}${imports
    .toSorted()
    .map((each) => `import ${each};\n`)
    .join("")}
@Route("new-demo${suffix}")
public class ${name} extends VerticalLayout {

  public ${name}() {
    ${type} component = ${creation};
    add(component);
  }
}
`;
  return { path: beside.declaredAt.path.replace(/[^/]*$/, `${name}.java`), base: null, text };
}
