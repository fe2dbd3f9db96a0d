import {
  activeSections,
  child,
  childrenNamed,
  childText,
  interpolate,
  type PomChain,
} from "../../build-files/pom";
import type { RepositoryFiles } from "../../catalog/repository-files";
import { fileName, folderOf } from "../../files/paths";

const BUILD_FILE =
  /^(pom\.xml|(build|settings)\.gradle(\.kts)?|gradle\.properties|\w+\.versions\.toml)$/;
/** These only run tests, and no demo is made of them. */
const TEST_TOOL =
  /junit|mockito|hamcrest|assertj|testbench|selenium|webdriver|playwright|karibu|-test$/;
/** A comment, or the version of the project itself. */
const IDLE_LINE = /^\s*(\/\/|#|version\s*(=|["'])).*$/gm;

/** The build files of some modules and of the folders above them. */
export function buildFiles(paths: readonly string[], modules: readonly string[]): string[] {
  return paths.filter((path) => {
    const folder = folderOf(path).replace(/(^|\/)gradle$/, "");
    const isAround = (module: string): boolean =>
      folder === "" || `${module}/`.startsWith(`${folder}/`);
    return BUILD_FILE.test(fileName(path)) && modules.some(isAround);
  });
}

/** The libraries of some modules with their versions, as a text that is equal where they are. */
export async function librariesOf(
  files: RepositoryFiles,
  modules: readonly string[],
): Promise<string> {
  const chains = await Promise.all(modules.map((module) => files.builds.poms.chain(module)));
  const scripts = buildFiles(files.paths, modules).filter((path) => fileName(path) !== "pom.xml");
  const texts = await Promise.all(scripts.map((path) => files.text(path).catch(() => "")));
  const lines = texts.map((text) => text.replace(IDLE_LINE, "").replace(/\s+/g, ""));
  return [...new Set(chains.flatMap(dependenciesOf)), ...lines].sort().join("\n");
}

function dependenciesOf(chain: PomChain): string[] {
  const own = (name: string): string =>
    interpolate(chain, childText(chain[0], name) ?? childText(chain[0], "parent", name) ?? "");
  const declared = activeSections(chain).flatMap((section) =>
    [section, child(section, "dependencyManagement")].flatMap((each) =>
      childrenNamed(child(each, "dependencies"), "dependency"),
    ),
  );
  return [...declared, child(chain.at(-1), "parent") ?? []].flat().flatMap((each) => {
    const [group, artifact = "", version] = ["groupId", "artifactId", "version"].map((name) =>
      interpolate(chain, childText(each, name) ?? ""),
    );
    // A sibling moves with the project's own version, and its files are compared as they are.
    const isSibling = group === own("groupId") && version === own("version");
    return isSibling || TEST_TOOL.test(artifact) ? [] : `${group}:${artifact}:${version}`;
  });
}
