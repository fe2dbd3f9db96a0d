import fc from "fast-check";
import { repositoryOf } from "../../testing/repository";
import { coordinatesOf } from "../artifact";
import { EffectivePoms } from "../effective-poms";
import { Projects } from "../projects";
import { resolve } from "../resolve";
import { bom, dependencies, dependency, excluding, managed, parent, pom, pomSource } from "./poms";

export const GROUP = "judged";
export const ANSWERS = new URL("maven-answers.txt", import.meta.url).pathname;
const NAMES = "abcdefghijkl".split("");
const VERSIONS = ["1.2", "1.10", "2.0-beta-1", "2.0"];
const POM = "<packaging>pom</packaging>";

const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed: 22, numRuns: 20_000 });
const below = (count: number) => draws.pop()! % count;
const oneOf = <Item>(items: readonly Item[]) => items[below(items.length)];
const sometimes = (oneIn: number, text: string) => (below(oneIn) === 0 ? text : "");
const some = (names: readonly string[], oneIn: number) =>
  names.filter(() => below(oneIn) === 0).toSorted(() => below(3) - 1);

const exclusion = () => sometimes(5, excluding(`${GROUP}:${oneOf([...NAMES, "*"])}`));
const pinning = (oneIn: number) =>
  some(NAMES, oneIn).map((name) => dependency(`${GROUP}:${name}:${oneOf(VERSIONS)}`, exclusion()));

/** With `isManaged`, a version may be left to a BOM, or to a parent's property. */
function declared(names: readonly string[], oneIn: number, isManaged: boolean) {
  const versions = [
    ...VERSIONS,
    ...VERSIONS,
    "[1.5,)",
    ...(isManaged ? ["", "", "${shared}"] : []),
  ];
  const scope = () => `<scope>${oneOf(["test", "provided", "runtime"])}</scope>`;
  return dependencies(
    ...some(names, oneIn).map((name) =>
      dependency(
        `${GROUP}:${name}:${oneOf(versions)}`,
        sometimes(5, scope()),
        sometimes(8, "<optional>true</optional>"),
        exclusion(),
      ),
    ),
  );
}

function project(coordinates: string, names: readonly string[], oneIn: number) {
  const hasParent = below(2) === 0;
  const profile = `<id>p</id><activation><activeByDefault>true</activeByDefault></activation>`;
  return pom(
    coordinates,
    hasParent ? parent(`${GROUP}:${oneOf(["grandparent", "parent"])}:1`) : "",
    sometimes(3, `<properties><shared>${oneOf(VERSIONS)}</shared></properties>`),
    sometimes(2, managed(...pinning(8), ...(below(2) === 0 ? [bom(`${GROUP}:part:1`)] : []))),
    declared(names, oneIn, hasParent),
    sometimes(
      5,
      `<profiles><profile>${profile}${declared(names, 6, hasParent)}</profile></profiles>`,
    ),
  );
}

const entry = (coordinates: string, ...content: string[]) => [
  coordinates,
  pom(coordinates, ...content),
];
const SHARED = "<properties><shared>1.10</shared></properties>";
const EVERY = NAMES.map((name) => `${GROUP}:${name}:${oneOf(VERSIONS)}`);

/** A Maven repository's poms, by their coordinates. An artifact depends only on later ones. */
export const PUBLISHED: Record<string, string> = Object.fromEntries([
  entry(`${GROUP}:whole:1`, POM, managed(...EVERY)),
  entry(`${GROUP}:part:1`, POM, managed(...pinning(4))),
  entry(`${GROUP}:grandparent:1`, POM, SHARED, managed(...pinning(5), bom(`${GROUP}:whole:1`))),
  entry(
    `${GROUP}:parent:1`,
    POM,
    parent(`${GROUP}:grandparent:1`),
    dependencies(`${GROUP}:last:1`),
  ),
  entry(
    `${GROUP}:last:1`,
    "<distributionManagement><relocation><artifactId>moved</artifactId></relocation></distributionManagement>",
  ),
  entry(`${GROUP}:moved:1`),
  ...NAMES.flatMap((name, index) =>
    VERSIONS.map((version) => `${GROUP}:${name}:${version}`).map((coordinates) => [
      coordinates,
      project(coordinates, NAMES.slice(index + 1), 3),
    ]),
  ),
]);

/** The projects that are resolved against them, by their folders. */
export const PROJECTS = Array.from({ length: 60 }, (_, index) => ({
  folder: `p${index}`,
  text: project(`${GROUP}:p${index}:1`, NAMES, 4),
}));

/** A line for each project, with each artifact's depth and version. */
export async function ourAnswers(): Promise<string> {
  const { files } = await repositoryOf(
    Object.fromEntries(PROJECTS.map(({ folder, text }) => [`${folder}/pom.xml`, text])),
  );
  const poms = new EffectivePoms(pomSource(PUBLISHED));
  const projects = await Projects.read(files.builds, poms);
  const lines = PROJECTS.map(async ({ folder }) => {
    const own = { pom: await projects.pomOf(folder), sourceModules: () => undefined };
    const classPath = await resolve({ ...own, prefers: "nearest" }, poms);
    return answerLine(
      folder,
      classPath.map((each) => [each.depth, coordinatesOf(each)]),
    );
  });
  return (await Promise.all(lines)).join("");
}

export function answerLine(folder: string, artifacts: [depth: number, coordinates: string][]) {
  const parts = artifacts.map(([depth, each]) => ">".repeat(depth) + each.slice(GROUP.length + 1));
  return `${[folder, ...parts].join(" ")}\n`;
}
