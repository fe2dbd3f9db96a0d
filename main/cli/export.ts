import * as path from "node:path";
import { collectRepository } from "../export/collect-repository";
import { writeExport } from "../export/write-export";
import type { Located } from "../repositories/located";
import { dataHome } from "../storage/home";
import { locate } from "./locate";
import { usageError, type Invocation } from "./parse-command";
import { endProgress, printLines, printProgress } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const { output } = invocation.options;
  if (!output) throw usageError("export needs -o FILE.html.");
  const repositories: Located[] = [];
  for (const input of new Set(invocation.operands))
    repositories.push(await locate(input, invocation));
  const file = path.resolve(output);
  await writeExport({
    repositories,
    file,
    collect: (located) => collectRepository(located, dataHome()),
    onProgress: printProgress,
  });
  endProgress();
  printLines([file]);
  return 0;
}
