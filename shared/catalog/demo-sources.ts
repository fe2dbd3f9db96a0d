import type { JavaType } from "../java/java-type";
import { candidateNames, lineage } from "../java/resolve-type";
import { classLiteralName } from "../java/syntax";
import { didYouMean } from "../text/near-name";
import { fileName, joinInside } from "../files/paths";
import { CONDITION_FORM, parseCondition } from "../pipeline/condition";
import { languageOf } from "../pipeline/language";
import { errorAt, warningAt, type Location } from "../errors/problem";
import type { Annotated, Discovery } from "./discovery";
import { foldCase } from "./repository-files";
import type { DemoSource } from "./types";

type SourceFile = Pick<DemoSource, "path" | "missing" | "url">;

const GITHUB_FILE =
  /^https?:\/\/(?:(?:www\.)?github\.com\/[^/]+\/[^/]+\/(?:blob|raw)|raw\.githubusercontent\.com\/[^/]+\/[^/]+)\/([^?#]+)/;

const SERVED = /\/(META-INF\/resources|frontend|webapp|static|public)\//;

export function plainSource(file: SourceFile, declaredAt: Location): DemoSource {
  const { path } = file;
  return {
    ...file,
    caption: fileName(path),
    language: languageOf(path),
    position: "DEFAULT",
    declaredAt,
  };
}

/** The sources that a class declares, or inherits from its nearest superclass that has any. */
export function declaredSources(discovery: Discovery, demo: JavaType): DemoSource[] {
  const owner = lineage(discovery.java, demo).find((type) => type.annotation("DemoSource"));
  if (!owner) return [];
  return owner.annotations
    .filter(({ name }) => name === "DemoSource")
    .flatMap((annotation) => readSource(discovery, { annotation, owner }, demo) ?? []);
}

function readSource(discovery: Discovery, declared: Annotated, demo: JavaType): DemoSource | null {
  const at = declared.owner.at(declared.annotation.node);
  const file = sourceFile(discovery, declared, demo, at);
  if (!file) return null;
  const source = plainSource(file, at);
  source.caption = discovery.string(declared, "caption") ?? source.caption;
  source.language = discovery.string(declared, "language") ?? source.language;
  const position = discovery.enumConstant(declared, "sourcePosition");
  if (position === "PRIMARY" || position === "SECONDARY") source.position = position;
  const condition = discovery.string(declared, "condition");
  if (condition) source.condition = condition;
  if (condition && !parseCondition(condition)) {
    const message = `The condition "${condition}" is malformed. ${CONDITION_FORM}`;
    discovery.problems.push(errorAt(at, "condition-malformed", message));
  }
  return source;
}

function sourceFile(
  discovery: Discovery,
  declared: Annotated,
  demo: JavaType,
  at: Location,
): SourceFile | null {
  const module = discovery.java.roots.moduleOf(demo.file.path);
  const className = classLiteralName(declared.annotation.attribute("clazz"));
  if (declared.annotation.attribute("value")) {
    if (className) {
      const message = "This @DemoSource has both value and clazz. Keep one of them.";
      discovery.problems.push(errorAt(at, "source-ambiguous", message));
    }
    const value = discovery.string(declared);
    return value === undefined ? null : sourceOfValue(discovery, value, module, at);
  }
  if (!className) return { path: demo.file.path };
  const type = discovery.type(declared, "clazz");
  if (type) return { path: type.file.path };
  const [qualified = className] = /^[a-z]/.test(className)
    ? []
    : candidateNames(className.replace(/\..*/, ""), declared.owner.file);
  const path = joinInside(module, "src/test/java", `${qualified.replaceAll(".", "/")}.java`);
  return existing(discovery, path ?? qualified, at);
}

/** The file that a `value`, or the URL of an old `addDemo` call, stands for. */
export function sourceOfValue(
  discovery: Discovery,
  value: string,
  module: string,
  at: Location,
): SourceFile {
  const refAndPath = GITHUB_FILE.exec(value)?.[1];
  if (refAndPath !== undefined) return githubSource(discovery, value, refAndPath, module, at);
  const path = joinInside(module, value);
  if (path === null) {
    const message = `The source "${value}" leads outside the repository, so it is not read. Name a file under /src/test/.`;
    discovery.problems.push(errorAt(at, "source-outside", message));
    return { path: value, missing: true };
  }
  if (/^\/?src\/test\//.test(value)) return existing(discovery, path, at);

  // Older versions of CommonsDemo took a file's address in the web root.
  const ending = `/${value.replace(/^(context:\/\/|frontend:\/\/|\.?\/)?(frontend\/)?/, "")}`;
  const served = discovery.files
    .named(fileName(path))
    .filter((each) => each.startsWith(module) && each.endsWith(ending) && SERVED.test(`/${each}`));
  const found = served.find((each) => each.includes("src/test/")) ?? served[0] ?? path;
  const fix = /(^|\/)(src\/test\/.*)/.exec(found)?.[2];
  const advice = fix ? `Write "/${fix}".` : "Move the file there, and name it by that path.";
  const message = `CommonsDemo shows no tab for "${value}", as it does not start with /src/test/. ${advice}`;
  discovery.problems.push(warningAt(at, "source-not-shown", message));
  return /^(https?:)?\/\//.test(value)
    ? { path: value, missing: true }
    : existing(discovery, found, at);
}

function githubSource(
  discovery: Discovery,
  url: string,
  refAndPath: string,
  module: string,
  at: Location,
): SourceFile {
  const segments = decodePath(refAndPath).split("/");
  // A branch's name may hold slashes, so the path may start at any segment up to `src`.
  const lastStart = Math.max(1, segments.indexOf("src"));
  for (let start = 1; start <= lastStart; start++) {
    for (const base of ["", module]) {
      const path = joinInside(base, ...segments.slice(start));
      if (path !== null && discovery.files.has(path)) return { path };
    }
  }
  const path = joinInside(...segments.slice(1)) ?? fileName(refAndPath);
  const message = `${path} is not in this repository, so its tab needs the network. Check the address, or add the file.`;
  discovery.problems.push(warningAt(at, "source-remote", message));
  return { path, missing: true, url };
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function existing(discovery: Discovery, path: string, at: Location): SourceFile {
  const listed = discovery.files.find(path);
  if (listed !== undefined) return { path: listed };
  const near = discovery.files.nearest(path);
  const [code, fault] =
    near !== undefined && foldCase(near) === foldCase(path)
      ? ["source-case", "differs in letter case from the file, which fails on GitHub and Linux."]
      : ["source-missing", "is not there. Correct the path, or add the file."];
  discovery.problems.push(errorAt(at, code, `The source ${path} ${fault}${didYouMean(near)}`));
  return { path, missing: true };
}
