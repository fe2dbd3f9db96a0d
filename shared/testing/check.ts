import { declarationProblems } from "../check/check-declarations";
import type { Variables } from "../pipeline/types";
import { SourceReader } from "../reader/source-reader";
import { classes, repositoryOf } from "./repository";

export async function problemsOf(
  sources: Record<string, string>,
  files: Record<string, string> = {},
  variables: Variables = {},
) {
  const repository = await repositoryOf({ ...classes(sources), ...files });
  const reader = new SourceReader(
    (path) => repository.files.text(path),
    (work) => work(),
  );
  return declarationProblems(repository, reader, variables, async () => {});
}

/** A demo that shows its own file, with `lines` from line 3 on. */
export function demoOf(lines: string[], annotations = "", members = "") {
  return [
    `@DemoSource ${annotations} class Demo extends Base { Demo() {`,
    ...lines,
    `} ${members} }`,
  ].join("\n");
}

export function block(id: string) {
  return [`// begin-block ${id}`, "a();", "// end-block"];
}
