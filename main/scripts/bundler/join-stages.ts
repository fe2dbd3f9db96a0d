import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import type {
  Licence,
  ScriptBundle,
  ScriptPlan,
  ScriptProblem,
} from "../../../shared/scripts/types";
import type { Stage } from "./build-stage";
import { LICENCE_FILE } from "./licences";
import type { Root } from "./module-graph";
import { digest } from "./workshop";

type MakeStage = (roots: Root[], isOwn: boolean) => Promise<Stage>;

const NO_STAGE: Stage = {
  code: "",
  codeDigest: "",
  roots: {},
  inputs: {},
  choices: [],
  notes: [],
  licences: [],
};
const FORMS = { module: "", classic: "?raw", style: "?inline" };

/**
 * A bundle has two stages, the repository's code and its packages, so that saving a script repeats
 * only the small one.
 */
export async function joinStages(
  files: RepositoryFiles,
  plan: ScriptPlan,
  make: MakeStage,
  withheld: readonly string[],
): Promise<ScriptBundle> {
  const stage: MakeStage = async (roots, isOwn) =>
    roots.length > 0 ? make(roots, isOwn) : NO_STAGE;
  const own = await stage(
    plan.entries.map(({ id, kind, reference, at }) => ({
      key: id,
      specifier: reference.replace(/\?.*/, "") + FORMS[kind],
      from: at.path,
      line: at.line,
    })),
    true,
  );
  const imported = Object.values(own.roots).flatMap((root) => Object.keys(root.packageImports));
  const packages = await stage(
    [...new Set(imported)].sort().map((key) => ({ key, specifier: key, from: "", line: 1 })),
    false,
  );
  const licences = [...own.licences, ...packages.licences];
  const licenceFiles = files.paths.filter(
    (path) => LICENCE_FILE.test(path) && !withheld.includes(path),
  );
  const problems = problemsByEntry(own, packages);
  return {
    id: digest(own.codeDigest + packages.codeDigest + JSON.stringify(problems)),
    own: own.code,
    packages: packages.code,
    files: [...Object.keys(own.inputs), ...licenceFiles].sort(),
    packageNames: [...new Set(licences.map(({ name }) => name))],
    problems,
    notes: [...new Set([...own.notes, ...packages.notes])],
    licences: [
      ...(await repositoryLicence(files, licenceFiles)),
      ...new Map(licences.map((licence) => [licence.name, licence])).values(),
    ],
  };
}

/** A package's problem is shown at the line that imports the package. */
function problemsByEntry(own: Stage, packages: Stage): Record<string, ScriptProblem[]> {
  const all = Object.entries(own.roots).map(
    ([id, { problems, packageImports }]): [string, ScriptProblem[]] => {
      const inPackages = Object.values(packageImports).flatMap(({ key, from, line }) =>
        (packages.roots[key]?.problems ?? []).map((problem) =>
          from ? { ...problem, at: { path: from, line } } : problem,
        ),
      );
      return [id, [...problems, ...inPackages]];
    },
  );
  return Object.fromEntries(all.filter(([, problems]) => problems.length > 0));
}

async function repositoryLicence(files: RepositoryFiles, paths: string[]): Promise<Licence[]> {
  const texts = await Promise.all(paths.map((path) => files.text(path).catch(() => "")));
  const text = texts.join("\n\n").trim();
  return text ? [{ name: "The add-on", identifier: "see the text", text }] : [];
}
