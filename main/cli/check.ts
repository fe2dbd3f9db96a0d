import { noDemosNote } from "../../shared/catalog/no-demos";
import { countProblems, type Problem } from "../../shared/errors/problem";
import { check } from "../engine/check";
import { readRepository } from "../engine/read-repository";
import { Session } from "../engine/session";
import { dataHome } from "../storage/home";
import { locate } from "./locate";
import { usageError, type Invocation } from "./parse-command";
import { printJson, printLines, printNote, problemLine } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const { format = "text", strict } = invocation.options;
  if (!["text", "json", "github"].includes(format)) {
    throw usageError(`--format takes text, json or github, not "${format}".`);
  }
  const { source } = await locate(invocation.operands[0] ?? "", invocation);
  const session = new Session(await readRepository(source), dataHome());
  const problems = await check(session, invocation.variables).finally(() => session.close());
  const { catalog } = session.repository;
  if (catalog.groups.length === 0) printNote(noDemosNote(catalog));
  if (format === "json") {
    printJson({ problems });
  } else {
    printLines(problems.map(format === "github" ? annotation : problemLine));
    printNote(`${countProblems(problems)}.`);
  }
  return problems.some(({ severity }) => strict || severity === "error") ? 1 : 0;
}

/** A GitHub Actions workflow command. */
function annotation({ severity, path, line, code, message }: Problem): string {
  const file = path.replace(/[%\r\n:,]/g, encodeURIComponent);
  return `::${severity} file=${file},line=${line},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
