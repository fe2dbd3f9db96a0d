import { batch } from "solid-js";
import { draftAt } from "../../../shared/edit/draft";
import { newDemoId, startNewDemo } from "../../../shared/edit/new-demos";
import { call } from "../../api";
import { revealSource } from "../layout";
import type { Navigation } from "../navigation/navigation";
import type { Reading } from "../reading/reading";
import type { Edits } from "./edits";

/** Starts a demo beside the one on show, under the first name that no file or draft has. */
export async function addNewDemo(
  { repository, selected }: Reading,
  { showDemo }: Navigation,
  edits: Edits,
): Promise<void> {
  const [key, beside] = [repository()?.key, selected()?.demo];
  if (!key || !beside) return;
  const starter = await call("edit.starter", { repository: key, demoId: beside.id });
  for (let number = 1; ; number++) {
    const draft = startNewDemo(beside, number, starter);
    const { path } = draft;
    const saved = await call("edit.read", { repository: key, path });
    if (repository()?.key.id !== key.id || repository()?.key.ref !== key.ref) return;
    if (saved !== null || draftAt([...edits.drafts(), ...edits.ownDrafts()], path)) continue;
    edits.keep(path, draft);
    return batch(() => {
      showDemo(newDemoId(path));
      edits.setEditing(true);
      revealSource();
    });
  }
}
