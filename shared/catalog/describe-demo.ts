import { annotationsOf } from "../java/annotation";
import type { JavaType } from "../java/java-type";
import { lineage, superclassOf } from "../java/resolve-type";
import { LIMITS } from "../files/limits";
import { warningAt } from "../errors/problem";
import type { Annotated, Discovery } from "./discovery";
import { aliasesOf, routeOf } from "./routes";
import type { Demo, DemoHelp, DemoSource, Group } from "./types";

/** Unlike the other annotations of Vaadin's router, `@PageTitle` is not inherited. */
export function pageTitle(discovery: Discovery, type: JavaType): string | undefined {
  return discovery.string(discovery.own(type, "PageTitle"));
}

export function describeDemo(
  discovery: Discovery,
  type: JavaType,
  names: Pick<Demo, "title" | "label">,
  sources: DemoSource[],
): Demo {
  reportEndlessLineage(discovery, type);
  return {
    id: type.qualifiedName,
    className: type.qualifiedName,
    ...names,
    route: routeOf(discovery, type),
    aliases: aliasesOf(discovery, type),
    module: discovery.java.roots.moduleOf(type.file.path),
    declaredAt: type.location,
    sources,
    help: helpOf(discovery, type),
  };
}

function reportEndlessLineage({ java, problems }: Discovery, type: JavaType): void {
  const ancestors = lineage(java, type);
  if (!superclassOf(java, ancestors.at(-1) ?? type)) return;
  const [code, fault] =
    ancestors.length > LIMITS.nesting
      ? ["too-deep", `is over the limit of ${LIMITS.nesting} superclasses`]
      : ["unresolved", "has superclasses that extend each other in a circle"];
  const message = `${type.name} ${fault}, so what it inherits may be incomplete. Correct its extends clause.`;
  problems.push(warningAt(type.location, code, message));
}

function helpOf(discovery: Discovery, type: JavaType): DemoHelp | null {
  const helper = discovery.own(type, "DemoHelper");
  if (!helper) return null;
  const renderer = discovery.type(helper, "renderer");
  if (!renderer) {
    discovery.unresolved(helper.annotation.node, type, "Name a renderer of this repository.");
    return null;
  }
  return {
    rendererClass: renderer.qualifiedName,
    rendererAt: renderer.location,
    tooltip: discovery.string(helper, "tooltipText") ?? "",
    icon: discovery.enumConstant(helper, "icon") ?? "QUESTION_CIRCLE_O",
  };
}

export function githubOf(
  discovery: Discovery,
  type: JavaType,
): Pick<Group, "githubLink" | "githubBranch"> {
  const branch = discovery.inherited(type, "GithubBranch") ?? packageBranch(discovery, type);
  return {
    githubLink: discovery.string(discovery.inherited(type, "GithubLink")) ?? null,
    githubBranch: discovery.string(branch) ?? null,
  };
}

function packageBranch(discovery: Discovery, type: JavaType): Annotated | undefined {
  const { packageName, path } = type.file;
  const infoPath = discovery.java.pathOf(`${packageName}.package-info`, path);
  const declaration = infoPath && discovery.java.file(infoPath)?.packageNode;
  const annotation =
    declaration && annotationsOf(declaration).find(({ name }) => name === "GithubBranch");
  return annotation ? { annotation, owner: type } : undefined;
}
