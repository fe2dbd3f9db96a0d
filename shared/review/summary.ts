import { fileName } from "../files/paths";
import { summaryOf, type ChangedFile, type Changeset } from "./changes/types";
import { link, plainLine } from "./markdown";

const MOST_FILES = 8;
const MOST_OTHER_FILES = 50;

/** A changeset for a pull request's summary. `pageOf` gives a file's address on the web. */
export function changesetMarkdown(
  changeset: Changeset,
  baseLabel: string,
  pageOf: (file: ChangedFile) => string | null,
  otherFiles: readonly ChangedFile[] = [],
): string[] {
  const differing = changeset.filter(({ status }) => status !== "same");
  const rows = differing.map(({ label, status, files, facts }) => {
    const reasons = [
      ...facts.map(({ name, before, after }) => plainLine(`${name}: ${before} → ${after}`)),
      ...files.slice(0, MOST_FILES).map((file) => link(fileName(file.path), pageOf(file))),
      ...(files.length > MOST_FILES ? [`and ${files.length - MOST_FILES} more`] : []),
    ];
    return `| ${plainLine(label)} | ${status} | ${reasons.join(", ")} |`;
  });
  return [
    `### Demos, compared with ${plainLine(baseLabel)}`,
    "",
    differing.length === 0 ? "No demo differs." : `${summaryOf(changeset)}.`,
    ...(rows.length > 0
      ? ["", "| Demo | Status | What differs |", "| --- | --- | --- |", ...rows]
      : []),
    ...otherFileLines(otherFiles.map((file) => link(file.path, pageOf(file)))),
  ];
}

function otherFileLines(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const more = names.length - MOST_OTHER_FILES;
  const items = [...names.slice(0, MOST_OTHER_FILES), ...(more > 0 ? [`and ${more} more`] : [])];
  return ["", "Changed files that belong to no demo:", "", ...items.map((item) => `- ${item}`)];
}
