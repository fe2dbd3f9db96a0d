import picomatch from "picomatch";
import { UserError } from "../../../shared/errors/user-error";
import { fileName, joinInside } from "../../../shared/files/paths";
import { ASSETS, type PackageAssets, type ScriptProblem } from "../../../shared/scripts/types";
import { stageOf, type Stage } from "./build-stage";
import { filesIn } from "./glob-imports";
import { problemAt, type Workshop } from "./workshop";

async function copies(
  workshop: Workshop,
  { package: name, pattern, to }: PackageAssets,
): Promise<[string, string][]> {
  const stored = await workshop.resolver.dependencies.find(name, null);
  const glob = joinInside(pattern) ?? "";
  const paths = filesIn(stored.folder)
    .filter((path) => glob && picomatch.isMatch(path, glob))
    .sort();
  if (paths.length === 0) {
    const message = `${name} ${stored.version} has no file that matches ${pattern}. Check the pattern and the version.`;
    throw new UserError("import-missing", message);
  }
  const { base } = picomatch.scan(glob);
  const copied = paths.map(async (path): Promise<[string, string]> => {
    const below = glob.endsWith("**") ? path.slice(base.length) : fileName(path);
    const bytes = await workshop.bytes({ package: stored, path });
    return [joinInside(to, below) ?? "", Buffer.from(bytes).toString("base64")];
  });
  return Promise.all(copied);
}

/** Its code is the JSON of a bundle's `served`. */
export async function assetStage(
  workshop: Workshop,
  assets: readonly PackageAssets[],
): Promise<Stage> {
  const served: [string, string][] = [];
  const problems: ScriptProblem[] = [];
  for (const each of assets) {
    try {
      served.push(...(await copies(workshop, each)));
    } catch (error) {
      problems.push(problemAt(error, { package: null, path: each.at.path }, each.at.line));
    }
  }
  return stageOf(workshop, {
    code: JSON.stringify(Object.fromEntries(served)),
    roots: { [ASSETS]: { problems, packageImports: {}, sources: [] } },
  });
}
