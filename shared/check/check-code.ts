import { applicationOf } from "../application/application";
import { subjectsOf } from "../application/reach";
import { Discovery } from "../catalog/discovery";
import { allDemos, type DemoInGroup } from "../catalog/find-demo";
import { demoType, type Repository } from "../catalog/repository";
import type { Demo } from "../catalog/types";
import { remembered } from "../collections/remembered";
import { errorAt, warningAt, type Problem } from "../errors/problem";
import { toFailure } from "../errors/user-error";
import { fileName } from "../files/paths";
import { simpleName } from "../java/syntax";
import type { ClassPath, Finding } from "../preview/language/analysis/class-errors";
import { compileErrors } from "../preview/language/analysis/compile-errors";
import { LIBRARY } from "../preview/player/library";
import { RunCheck, type Runner } from "./check-runs";
import { filesToParse, syntaxProblems } from "./check-syntax";
import { isNoComponent } from "./check-views";
import { classPathOf } from "./class-path";

/** A syntax error can keep such a file's demos from being found at all. */
const DECLARES_DEMOS = /^\s*@Route\b|\bextends\s+TabbedDemo\b/m;

async function filesOf(repository: Repository, found: DemoInGroup): Promise<string[]> {
  const application = await applicationOf(repository, found.demo.module);
  const reaches = subjectsOf(found).map((subject) => application.javaOf(subject));
  return reaches.flatMap(({ own, around }) => [...own, ...around]);
}

function compileProblems(classPath: ClassPath, path: string): Problem[] {
  try {
    const seen = new Set<string>();
    // One import mends every use of a class.
    const isRepeat = ({ code, message }: Finding): boolean =>
      (code === "missing-import" || code === "unknown-class") &&
      seen.size === seen.add(message).size;
    return compileErrors(classPath, LIBRARY, path)
      .filter((each) => !isRepeat(each))
      .map(({ line, code, message, isCertain }) =>
        (isCertain ? errorAt : warningAt)({ path, line }, code, message),
      );
  } catch (error) {
    const message = `The names in ${fileName(path)} were not checked. ${toFailure(error).message}`;
    return [warningAt({ path, line: 1 }, "not-checked", message)];
  }
}

function notServed({ className, declaredAt }: Demo): Problem {
  const message = `${simpleName(className)} was not run: it is no Component, so Vaadin does not serve its route. Extend one, or take @Route away.`;
  return warningAt(declaredAt, "not-checked", message);
}

/** The Java that cannot compile and, given a runner, what goes wrong in the demos that can. */
export async function codeProblems(
  repository: Repository,
  runner: Runner | undefined,
  pause: () => Promise<void>,
): Promise<Problem[]> {
  const { catalog, java } = repository;
  const demos = new Map<DemoInGroup, string[]>();
  for (const found of allDemos(catalog)) demos.set(found, await filesOf(repository, found));
  const groups = catalog.groups.flatMap(({ declaredAt }) => declaredAt?.path ?? []);
  const used = new Set([...groups, ...[...demos.values()].flat()]);
  const others = filesToParse(
    java,
    [...demos.keys()].map(({ demo }) => demo),
  );
  const classPaths = new Map<string, Promise<ClassPath>>();
  const problems: Problem[] = [];
  for (const path of new Set([...used, ...others])) {
    await pause();
    const isOfDemo = used.has(path) || DECLARES_DEMOS.test(java.text(path) ?? "");
    for (const each of syntaxProblems(java, path))
      problems.push(
        isOfDemo && each.code === "java-syntax" ? { ...each, severity: "error" } : each,
      );
    // A build may leave out a test that no demo uses.
    if (!isOfDemo && java.roots.of(path)?.isTest !== false) continue;
    const module = java.roots.moduleOf(path);
    const classPath = await remembered(classPaths, module, () => classPathOf(repository, module));
    problems.push(...compileProblems(classPath, path));
  }
  if (!runner) return problems;
  const broken = new Set(
    problems.flatMap(({ severity, path }) => (severity === "error" ? path : [])),
  );
  const discovery = new Discovery(repository);
  const runs = new RunCheck(java, runner);
  try {
    for (const [found, paths] of demos) {
      await pause();
      if (paths.some((path) => broken.has(path))) continue;
      const type = demoType(repository, found.demo);
      if (type && isNoComponent(discovery, type)) problems.push(notServed(found.demo));
      else await runs.run(found);
    }
  } finally {
    runs.close();
  }
  return [...problems, ...runs.problems];
}
