import { JavaIndex } from "../../../java/java-index";
import { testParser } from "../../../testing/repository";
import { createMachine } from "../../language/create-machine";
import type { Machine, Outcome } from "../../language/values/machine";
import { JavaObject, Unknown } from "../../language/values/value";
import { LIBRARY } from "../../player/library";
import type { Answer } from "./answer";
import { javaProgram, type Place } from "./program";
import { filesIn, type Snippet, type Table } from "./tables";

function run(machine: Machine, { className, method }: Place): Answer | string {
  const outcome: Outcome<Answer | string> = machine.turn(() => {
    const value = machine.invokeStatic(className, method);
    if (value instanceof Unknown) return value.reason;
    const isPlain = value !== null && !(value instanceof JavaObject);
    const type = isPlain ? machine.classOf(value).simpleName : "Object";
    return { type, text: machine.text(value) };
  });
  if (outcome.kind === "done") return outcome.result;
  if (outcome.kind !== "threw") return outcome.kind === "limit" ? outcome.message : outcome.reason;
  const { message } = outcome.throwable;
  return {
    type: `throws ${machine.classOf(outcome.throwable).simpleName}`,
    text: message instanceof Unknown ? undefined : String(message),
  };
}

/** Each snippet's answer, or else the reason why it is unknown. */
export async function askInterpreter(table: Table): Promise<Map<Snippet, Answer | string>> {
  const { files, places } = javaProgram([table]);
  const sources = [...files].map(([name, text]) => [`src/main/java/judged/${name}`, text] as const);
  const java = new JavaIndex(new Map(sources), await testParser());
  const resources = new Map(filesIn("resources"));
  const machine = createMachine({
    java,
    library: LIBRARY,
    surroundings: { now: Date.UTC(2024, 4, 17), seed: 1, resource: (name) => resources.get(name) },
  });
  return new Map([...places].map(([snippet, place]) => [snippet, run(machine, place)]));
}
