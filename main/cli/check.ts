import { noDemosNote } from "../../shared/catalog/no-demos";
import { check } from "../engine/check";
import { readRepository } from "../engine/read-repository";
import { Session } from "../engine/session";
import { dataHome } from "../storage/home";
import { locate } from "./locate";
import type { Invocation } from "./parse-command";
import { formatOption, printProblems, statusOf } from "./problem-output";
import { printNote } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const format = formatOption(invocation);
  const { source } = await locate(invocation.operands[0] ?? "", invocation);
  const session = new Session(await readRepository(source), dataHome());
  const problems = await check(session, invocation.variables).finally(() => session.close());
  const { catalog } = session.repository;
  if (catalog.groups.length === 0) printNote(noDemosNote(catalog));
  printProblems(problems, format);
  return statusOf(problems, invocation);
}
