import { createResolver } from "../../shared/address/source-url";
import { changesOf } from "../../shared/review/changes/changeset";
import { summaryOf, type Changeset } from "../../shared/review/changes/types";
import { describeBase } from "../../shared/review/comparison";
import { changesetMarkdown } from "../../shared/review/summary";
import type { Located } from "../repositories/located";
import { withBothSides } from "../review/read-both";
import { dataHome } from "../storage/home";
import { locate } from "./locate";
import { baseOf, locateBase } from "./locate-base";
import { usageError, type Invocation } from "./parse-command";
import { scriptProblems } from "./scripts";
import { printJson, printLines, printNote, problemLine } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const { json, format = json ? "json" : "text" } = invocation.options;
  if (!["text", "json", "markdown"].includes(format))
    throw usageError(`--format takes text, json or markdown, not "${format}".`);
  if (json && format !== "json")
    throw usageError(`--json and --format ${format} exclude each other.`);
  const asked = baseOf(invocation);
  if (!asked) throw usageError("diff needs --base R, the branch, tag or commit to compare with.");
  const head = await locate(invocation.operands[0] ?? "", invocation);
  const base = await locateBase(head, asked, invocation);
  const { changeset, otherFiles } = await withBothSides(
    { base, head },
    dataHome(),
    async (before, after) => {
      if (invocation.options.scripts)
        for (const problem of await scriptProblems(after.repository, head.source, invocation))
          printNote(problemLine(problem));
      return changesOf(before.repository, after.repository, invocation.variables);
    },
  );
  if (format === "json") {
    // Scripts depend on these fields: add to them, never rename.
    const demos = changeset.map(({ className, label, status, files }) => ({
      className,
      label,
      status,
      files: files.map(({ path }) => path),
    }));
    printJson({ base: base.commit, demos, otherFiles: otherFiles.map(({ path }) => path) });
  } else if (format === "markdown") {
    printLines(
      changesetMarkdown(
        changeset,
        describeBase(asked),
        ({ path, status }) => pageOf(status === "removed" ? base : head, path),
        otherFiles,
      ),
    );
  } else {
    const others = otherFiles.map(({ path }) => `           ${path}`);
    if (others.length > 0) others.unshift("Changed files that belong to no demo:");
    printLines([...textLines(changeset), ...others, `${summaryOf(changeset)}.`]);
  }
  return 0;
}

function textLines(changeset: Changeset): string[] {
  return changeset
    .filter(({ status }) => status !== "same")
    .flatMap(({ status, label, className, facts, files }) => [
      `${status.padEnd(8)} ${label}  (${className})`,
      ...facts.map(({ name, before, after }) => `           ${name}: ${before} → ${after}`),
      ...files.map(({ path }) => `           ${path}`),
    ]);
}

function pageOf({ webUrl, commit }: Located, path: string): string | null {
  return webUrl && commit && createResolver([]).pageUrl({ webUrl, ref: commit, path });
}
