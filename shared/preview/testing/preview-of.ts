import { requireDemo } from "../../catalog/find-demo";
import { classes, repositoryOf } from "../../testing/repository";
import { buildPreview } from "../build-preview";
import type { Preview, PreviewNode } from "../types";
import { allNodes } from "../walk";

type Files = Record<string, string | Uint8Array>;

export const DEMO_PATH = "src/test/java/a/Demo.java";

/** A class of the add-on itself, in the demo's package. */
export function addOn(name: string, source: string): Files {
  return { [`src/main/java/a/${name}.java`]: `package a;\n${source}` };
}

/** The preview of the routed class `Demo`, whose source starts on line 2. */
export async function previewOfClass(source: string, files: Files = {}, help = false) {
  const repository = await repositoryOf({ ...classes({ Demo: source }), ...files });
  const { group, demo } = requireDemo(repository.catalog, "a.Demo");
  return buildPreview(repository, group, demo, { help });
}

/** The preview of a `Div` with this constructor, whose statements start on line 3. */
export function previewOf(statements: string, members = "", files: Files = {}) {
  const source = `@Route("demo") class Demo extends Div { Demo() {\n${statements}\n}\n${members}\n}`;
  return previewOfClass(source, files);
}

/** A tree in one line: `Div(Span"a" Button"b")`. A gap is `?`. */
export function sketch({ type, tag, text, children }: PreviewNode): string {
  if (tag === "#unknown") return "?";
  const inside = children.length > 0 ? `(${children.map(sketch).join(" ")})` : "";
  return `${tag === "#text" ? "" : type}${text === undefined ? "" : `"${text}"`}${inside}`;
}

export function content({ root }: Preview) {
  return root.children.map(sketch).join(" ");
}

export function nodeOf({ root }: Preview, type: string) {
  const node = allNodes(root).find((each) => each.type === type);
  if (!node) throw new Error(`There is no ${type} in ${sketch(root)}.`);
  return node;
}

export function skippedLines({ skipped }: Preview) {
  return skipped.map(({ lines }) => lines.ranges[0]?.from);
}
