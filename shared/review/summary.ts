import { fileName } from "../files/paths";
import { summaryOf, type ChangedFile, type Changeset } from "./changes/types";
import { link, plainLine } from "./markdown";

const MOST_FILES = 8;

/** A changeset for a pull request's summary. `pageOf` gives a file's address on the web. */
export function changesetMarkdown(
  changeset: Changeset,
  baseLabel: string,
  pageOf: (file: ChangedFile) => string | null,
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
  ];
}
