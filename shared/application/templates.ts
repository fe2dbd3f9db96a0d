import { annotationsOf } from "../java/annotation";
import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { field } from "../java/syntax";
import { didYouMean, nearName } from "../text/near-name";
import { fileName } from "../files/paths";
import { warningAt } from "../errors/problem";
import type { Discovery } from "../catalog/discovery";

const TEMPLATE_BASE = /(Lit|Polymer)Template\b/;
const ELEMENT_ID = /(?<![\w-])id\s*=\s*\\?["']?([^\s"'<>\\]+)/g;

export function mayHoldTemplate(java: JavaIndex, path: string): boolean {
  return templateFiles(java).includes(path);
}

const templateNames = new WeakMap<JavaIndex, RegExp | null>();

export function mayNameTemplate(java: JavaIndex, path: string): boolean {
  if (!templateNames.has(java)) {
    const names = templateFiles(java).map((other) =>
      fileName(other).slice(0, -".java".length).replace(/\W/g, "\\$&"),
    );
    templateNames.set(java, names.length > 0 ? new RegExp([...new Set(names)].join("|")) : null);
  }
  return templateNames.get(java)?.test(java.text(path) ?? "") ?? false;
}

function templateFiles(java: JavaIndex): string[] {
  return [...java.mayExtend("LitTemplate"), ...java.mayExtend("PolymerTemplate")];
}

export function isTemplate({ java }: Discovery, type: JavaType): boolean {
  return lineage(java, type).some(({ superclassName }) => TEMPLATE_BASE.test(superclassName ?? ""));
}

/** Reports each `@Id` field of a template class that none of its template files has an element for. */
export async function checkIds(
  discovery: Discovery,
  owner: JavaType,
  templates: readonly string[],
): Promise<void> {
  const [first] = templates;
  const texts = await Promise.all(
    templates.map((path) => discovery.files.text(path).catch(() => null)),
  );
  if (first === undefined || texts.includes(null)) return;
  const ids = new Set(Array.from(texts.join("\n").matchAll(ELEMENT_ID), ([, id = ""]) => id));
  for (const member of owner.members) {
    const annotation = annotationsOf(member).find(({ name }) => name === "Id");
    if (member.type !== "field_declaration" || !annotation) continue;
    const id = annotation.attribute("value")
      ? discovery.string({ annotation, owner })
      : field(field(member, "declarator"), "name")?.text;
    if (!id || ids.has(id)) continue;
    const message = `${fileName(first)} has no element with the id "${id}". Add one, or correct the @Id.${didYouMean(nearName(id, ids))}`;
    discovery.problems.push(warningAt(owner.at(annotation.node), "template-id-missing", message));
  }
}
