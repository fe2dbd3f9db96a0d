import { JavaIndex } from "../../../java/java-index";
import { testParser } from "../../../testing/repository";
import { createMachine } from "../create-machine";
import type { NativeClass } from "../library/native-class";
import { LIBRARY_FOLDER } from "../values/library-sources";
import type { Note, Surroundings } from "../values/machine";
import { Unknown } from "../values/value";

export interface RunOptions {
  library?: readonly NativeClass[];
  /** Further members of the class `a.Main`. */
  members?: string;
  imports?: string;
  /** Further classes of the package `a`, by name. They get the same imports. */
  classes?: Record<string, string>;
  /** The sources of a library, by full class name. They come with their package lines. */
  sources?: Record<string, string>;
  surroundings?: Partial<Surroundings>;
}

export const UNKNOWN = "<unknown>";

/**
 * Runs the body of a static method, whose first line is line 2. `text` is what `String.valueOf`
 * makes of its result, or `UNKNOWN`, or `throws X`, or `limit`.
 */
export async function runJava(body: string, options: RunOptions = {}) {
  const { library = [], members = "", imports = "", classes, sources = {}, surroundings } = options;
  const main = `public class Main { static Object run() throws Exception {\n${body}\n}\n${members}\n}`;
  const texts = Object.entries({ Main: main, ...classes }).map(([name, text]): [string, string] => [
    `src/main/java/a/${name}.java`,
    `package a; ${imports} ${text}`,
  ]);
  for (const [name, text] of Object.entries(sources))
    texts.push([
      `${LIBRARY_FOLDER}lib/lib/1/src/main/java/${name.replaceAll(".", "/")}.java`,
      text,
    ]);
  const notes: Note[] = [];
  const machine = createMachine({
    java: new JavaIndex(new Map(texts), await testParser()),
    library,
    surroundings: { now: Date.UTC(2024, 4, 17, 12), seed: 1, ...surroundings },
    onNote: (note) => notes.push(note),
  });
  const outcome = machine.turn(() => {
    const value = machine.invokeStatic("a.Main", "run");
    return value instanceof Unknown ? UNKNOWN : machine.text(value);
  });
  const text =
    outcome.kind === "done"
      ? outcome.result
      : outcome.kind === "threw"
        ? `throws ${machine.classOf(outcome.throwable).simpleName}`
        : outcome.kind === "limit"
          ? "limit"
          : UNKNOWN;
  return { text, outcome, notes, machine };
}
