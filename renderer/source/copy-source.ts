import type { CopiedFile } from "../../shared/api/copy-source";
import { fromOutcome } from "../../shared/errors/user-error";
import { call } from "../api";
import { attempt, mention } from "../state/notices";
import { readSourceFacts } from "../state/reading/add-on";
import type { Reading } from "../state/reading/reading";
import type { SourceTab } from "../state/reading/selection";
import { readSource, sourceRequest } from "../state/reading/sources";

/** Always the cleaned text, whichever is shown. Java gets what it needs to compile in another package. */
export function copySource(
  { repository, editedKey, activeTab, variables }: Reading,
  withHelpers = false,
): void {
  const [saved, key, tab] = [repository(), editedKey(), activeTab()];
  if (!saved || !key || !tab) return;
  const view = key.drafts ? { ...saved, key } : saved;
  const textOf = async (source: SourceTab): Promise<string> =>
    fromOutcome(await readSource(view, sourceRequest(view, source, variables(), false))).text;
  const javaOf = async (path: string): Promise<CopiedFile> => ({
    ...(await readSourceFacts(saved, path)),
    path,
    text: await textOf({ path, caption: path, language: "java" }),
  });
  const copy = async (): Promise<void> => {
    const { copyAlone, copyWithHelpers } = await import("../../shared/api/copy-source");
    const isJava = tab.language === "java" && tab.url === undefined;
    const { text, helpers } = !isJava
      ? { text: `${await textOf(tab)}\n`, helpers: [] }
      : withHelpers
        ? await copyWithHelpers(await javaOf(tab.path), javaOf)
        : copyAlone(await javaOf(tab.path));
    await call("system.copy", { text });
    const names = helpers.join(", ");
    if (names === "") mention(`Copied ${tab.caption}.`);
    else if (withHelpers) mention(`Copied ${tab.caption} with ${names}.`);
    else
      mention(`Copied ${tab.caption}. It needs ${names}, which "Copy with helper classes" adds.`);
  };
  attempt(copy());
}
