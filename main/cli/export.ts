import * as path from "node:path";
import { collectRepository } from "../export/collect-repository";
import { writeExport } from "../export/write-export";
import type { Located } from "../repositories/located";
import { dataHome } from "../storage/home";
import { comparedExport } from "./compared-export";
import { locate } from "./locate";
import { baseOf } from "./locate-base";
import { usageError, type Invocation } from "./parse-command";
import { exportBundling } from "./scripts";
import { endProgress, printLines, printProgress } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const { output } = invocation.options;
  if (!output) throw usageError("export needs -o FILE.html.");
  if (invocation.options.strict && !invocation.options.scripts)
    throw usageError("export takes --strict only with --scripts.");
  const base = baseOf(invocation);
  if (base && invocation.operands.length > 1)
    throw usageError("With --base, export takes one REPO.");
  const repositories: Located[] = [];
  for (const input of new Set(invocation.operands))
    repositories.push(await locate(input, invocation));
  const file = path.resolve(output);
  await writeExport({
    repositories,
    ...(base && repositories[0] && (await comparedExport(repositories[0], base, invocation))),
    file,
    collect: (located) => collectRepository(located, dataHome()),
    bundling: async ({ source }) => exportBundling(source, invocation),
    onProgress: printProgress,
  });
  endProgress();
  printLines([file]);
  return 0;
}
