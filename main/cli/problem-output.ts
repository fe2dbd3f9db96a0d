import { countProblems, type Problem } from "../../shared/errors/problem";
import { usageError, type Invocation } from "./parse-command";
import { printJson, printLines, printNote, problemLine } from "./terminal";

type Format = "text" | "json" | "github";

export function formatOption({ options: { format = "text" } }: Invocation): Format {
  if (format === "text" || format === "json" || format === "github") return format;
  throw usageError(`--format takes text, json or github, not "${format}".`);
}

/** `more` holds the command's other fields of the JSON. */
export function printProblems(problems: Problem[], format: Format, more: object = {}): void {
  if (format === "json") return printJson({ problems, ...more });
  printLines(problems.map(format === "github" ? annotation : problemLine));
  printNote(`${countProblems(problems)}.`);
}

export function statusOf(problems: Problem[], { options }: Invocation): number {
  return problems.some(({ severity }) => options.strict || severity === "error") ? 1 : 0;
}

/** A GitHub Actions workflow command. */
function annotation({ severity, path, line, code, message }: Problem): string {
  const file = path.replace(/[%\r\n:,]/g, encodeURIComponent);
  return `::${severity} file=${file},line=${line},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
