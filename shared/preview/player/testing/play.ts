import { requireDemo } from "../../../catalog/find-demo";
import { classes, repositoryOf, testParser } from "../../../testing/repository";
import { gatherProgram } from "../../program/gather";
import type { Program, Start } from "../../protocol/program";
import { firstRun } from "../first-state";
import { LIBRARY } from "../library";
import { Player } from "../player";
import { Played } from "./played";

type Files = Record<string, string | Uint8Array>;

export interface PlayOptions extends Partial<Pick<Program, "scripts" | "vaadinVersion" | "help">> {
  /** Further files of the repository, by path. */
  files?: Files;
  /** Further classes of the package `a`, by name. They get the same imports as `Demo`. */
  classes?: Record<string, string>;
  location?: string;
  start?: Partial<Start>;
}

export const DEMO_PATH = "src/test/java/a/Demo.java";
export const NOW = Date.UTC(2024, 4, 17, 12);

const COMMON = /^(com\.vaadin\.|elemental\.|java\.(util|time|math|text|io)\b|com\.flowingcode\.)/;
const packages = LIBRARY.map(({ name }) => name.replace(/\.[A-Z].*/, ""));

/** Wildcard imports of the modelled packages, all on one line. */
const IMPORTS = [...new Set(["java.util", "java.util.function", ...packages])]
  .filter((name) => COMMON.test(name))
  .map((name) => `import ${name}.*;`)
  .join(" ");

export async function programOf(source: string, options: PlayOptions = {}): Promise<Program> {
  const { files, classes: others, location, start, help = false, ...settings } = options;
  const sources = Object.entries({ Demo: source, ...others });
  const repository = await repositoryOf({
    ...classes(Object.fromEntries(sources.map(([name, text]) => [name, `${IMPORTS} ${text}`]))),
    ...files,
  });
  const subject = { ...requireDemo(repository.catalog, "a.Demo"), help };
  return { ...(await gatherProgram(repository, subject)), ...settings };
}

/** Plays the routed class `Demo`, whose source starts on line 2. It needs no imports of Vaadin's. */
export async function playClass(source: string, options: PlayOptions = {}) {
  const start = { now: NOW, seed: 1, location: options.location ?? null, ...options.start };
  return new Played(new Player(await programOf(source, options), start, await testParser()));
}

function divWith(statements: string, members: string) {
  return `@Route("demo") public class Demo extends Div { public Demo() {\n${statements}\n}\n${members}\n}`;
}

/** Plays a `Div` with this constructor, whose statements start on line 3. */
export function play(statements: string, members = "", options: PlayOptions = {}) {
  return playClass(divWith(statements, members), options);
}

/** The tree that `list --preview` gives for the same `Div`. */
export async function firstStateOf(statements: string, members = "", options: PlayOptions = {}) {
  return (await firstRunOf(statements, members, options)).preview;
}

export async function firstRunOf(statements: string, members = "", options: PlayOptions = {}) {
  const program = await programOf(divWith(statements, members), options);
  return firstRun(program, { now: NOW, seed: 1, location: null }, await testParser());
}
