import type { XmlElement } from "@rgrove/parse-xml";
import {
  child,
  childrenNamed,
  childText,
  interpolate,
  type PomChain,
  type Poms,
} from "../../../shared/build-files/pom";
import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { folderOf } from "../../../shared/files/paths";
import { artifactOf, dependenciesOf, pluginsOf, profilesOf } from "./pom-parts";

export interface Project {
  folder: string;
  pom: XmlElement;
  chain: PomChain;
}

export interface Siblings {
  /** The other projects of the repository that the demo's needs, parents included. */
  projects: Project[];
  /** False where it needs parents only, which Maven finds by their path. */
  mustBuild: boolean;
  needTestClasses: boolean;
  notes: string[];
}

function coordinate(element: XmlElement, chain: PomChain, name: string): string | undefined {
  const text = childText(element, name);
  return text && interpolate(chain, text);
}

function ownCoordinate({ pom, chain }: Project, name: string): string | undefined {
  return interpolate(chain, childText(pom, name) ?? childText(pom, "parent", name) ?? "");
}

/** What cannot be worked out here may be anything. */
function mayBeSame(wanted: string | undefined, actual: string | undefined): boolean {
  return !wanted || !actual || wanted === actual || /[$[(]/.test(wanted + actual);
}

function referencesOf({ chain }: Project): XmlElement[] {
  return [...chain, ...profilesOf(chain)].flatMap((owner) => [
    ...dependenciesOf(owner),
    ...pluginsOf(owner).flatMap((plugin) => [plugin, ...dependenciesOf(plugin)]),
    ...childrenNamed(child(owner, "dependencyManagement", "dependencies")).filter(
      (managed) => childText(managed, "scope") === "import",
    ),
  ]);
}

async function projectsIn(files: RepositoryFiles, poms: Poms): Promise<Project[]> {
  // A pom below `src` is a resource, such as an archetype's template.
  const folders = files
    .named("pom.xml")
    .filter((path) => !/(^|\/)src\//.test(path))
    .map(folderOf);
  const chains = await Promise.all(folders.map((folder) => poms.chain(folder)));
  return folders.flatMap((folder, at) => {
    const chain = chains[at] ?? [];
    return chain[0] ? [{ folder, pom: chain[0], chain }] : [];
  });
}

/** Follows the demo's dependencies through the repository's poms, whether or not one lists them all. */
export async function siblingsOf(
  demo: Project,
  files: RepositoryFiles,
  poms: Poms,
): Promise<Siblings> {
  const all = await projectsIn(files, poms);
  const needed = new Map([[demo.pom, demo]]);
  const found = { mustBuild: false, needTestClasses: false };
  const notes = new Set<string>();
  // The loop also visits what it adds.
  for (const project of needed.values()) {
    for (const parent of all.filter(({ pom }) => project.chain.includes(pom))) {
      needed.set(parent.pom, parent);
    }
    const parent = child(project.chain.at(-1), "parent");
    for (const reference of [...referencesOf(project), ...(parent ? [parent] : [])]) {
      const wanted = (name: string): string | undefined =>
        coordinate(reference, project.chain, name);
      const fits = (other: Project, name: string): boolean =>
        mayBeSame(wanted(name), ownCoordinate(other, name));
      const artifact = wanted("artifactId");
      const named = all.filter(
        (other) => artifactOf(other.pom) === artifact && fits(other, "groupId"),
      );
      const sibling = named.find((other) => fits(other, "version"));
      if (named[0] && !sibling) {
        notes.add(
          `The pom asks for ${artifact} ${wanted("version")}, and this repository holds ${ownCoordinate(named[0], "version")}. So the published one runs, and not this source.`,
        );
      }
      if (!sibling || sibling.pom === demo.pom) continue;
      needed.set(sibling.pom, sibling);
      found.mustBuild = true;
      found.needTestClasses ||= wanted("type") === "test-jar" || wanted("classifier") === "tests";
    }
  }
  return { projects: [...needed.values()].slice(1), ...found, notes: [...notes] };
}
