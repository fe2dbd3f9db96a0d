import { AddOnApi } from "../../shared/api/add-on-api";
import { listedMembers, unshownMembers, type ListedMember } from "../../shared/api/listing";
import { plainText } from "../../shared/api/plain-text";
import type { Api, ApiClass, DemoLine } from "../../shared/api/types";
import { closeRepository } from "../../shared/catalog/load-repository";
import type { Location } from "../../shared/errors/problem";
import { readRepository } from "../engine/read-repository";
import { locate } from "./locate";
import type { Invocation } from "./parse-command";
import { printJson, printLines, printNote, problemLine } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const { source } = await locate(invocation.operands[0] ?? "", invocation);
  const repository = await readRepository(source);
  const api = await AddOnApi.of(repository)
    .then((reader) => reader.api())
    .finally(() => closeRepository(repository));
  const listed = api.classes.filter(({ isPublic }) => isPublic);
  const components = listed.filter(({ isComponent }) => isComponent);
  const others = listed.filter(({ isComponent }) => !isComponent);
  for (const problem of api.problems) printNote(problemLine(problem));
  if (listed.length === 0)
    printNote(
      "There is no add-on here: no module without demos has a public class in its main sources.",
    );
  if (invocation.options.json) {
    const json = (type: ApiClass): object => classJson(api, type);
    printJson({ components: components.map(json), classes: others.map(json) });
  } else printLines([...components, ...others].flatMap((type) => classLines(api, type)));
  return 0;
}

// Scripts depend on these fields: add to them, never rename.
function classJson(api: Api, type: ApiClass): object {
  const { className, tag, kind, signature, deprecated, path, line, element } = type;
  const places = (lines: readonly DemoLine[]): Location[] =>
    lines.map((each) => ({ path: each.path, line: each.line }));
  const members = listedMembers(api, type).map(({ member, owner, isInherited }) => ({
    name: member.name,
    kind: member.kind,
    signature: member.signature,
    doc: plainText(member.doc),
    deprecated: member.deprecated,
    path: owner.path,
    line: member.line,
    inheritedFrom: isInherited ? owner.className : null,
    usedIn: places(member.usedIn),
  }));
  const doc = plainText(type.doc);
  return { className, tag, doc, path, line, kind, signature, deprecated, ...element, members };
}

function classLines(api: Api, type: ApiClass): string[] {
  const listed = listedMembers(api, type);
  const unshown = unshownMembers(listed);
  const summary = (doc: ApiClass["doc"], indent: string): string[] =>
    doc?.html ? [indent + plainText({ ...doc, tags: [] }).split("\n")[0]] : [];
  const memberLines = (each: ListedMember): string[] => {
    const { member, owner, isInherited } = each;
    const marks = [
      member.kind === "variant" && "theme variant",
      member.deprecated && "deprecated",
      isInherited && `from ${owner.name}`,
      unshown.includes(each) && "in no demo",
    ].filter(Boolean);
    const line = `  ${member.signature}${marks.length > 0 ? `  [${marks.join(", ")}]` : ""}`;
    return [line, ...summary(member.doc, "      ")];
  };
  const { slots, parts, properties } = type.element;
  return [
    `${type.className}${type.tag ? `  <${type.tag}>` : ""}${type.deprecated ? "  [deprecated]" : ""}`,
    ...summary(type.doc, "    "),
    ...listed.flatMap(memberLines),
    ...Object.entries({ Slots: slots, Parts: parts, "Custom properties": properties })
      .filter(([, features]) => features.length > 0)
      .map(
        ([title, all]) => `  ${title}: ${all.map(({ name }) => name || "(default)").join(", ")}`,
      ),
    "",
  ];
}
