import "./edit.css";
import { createEffect, createSignal, Show, type JSX } from "solid-js";
import { demoAtPath } from "../../shared/catalog/find-demo";
import { runsInExport, type Draft } from "../../shared/edit/draft";
import { newDemoId } from "../../shared/edit/new-demos";
import { fileName } from "../../shared/files/paths";
import { call } from "../api";
import { useEdits } from "../state/edit/edits";
import { isDesktop } from "../state/edition";
import { useNavigation } from "../state/navigation/navigation";
import { attempt, mention } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { counted } from "../ui/format";
import { ChangesDialog, ConflictDialog } from "./change-dialogs";

interface Conflict {
  draft: Draft;
  onDisk: string | null;
}

/** Says that drafts are in force, and offers what can be done with them. */
export function EditBar(): JSX.Element {
  const { repository, setRepository, selected, chosenMode } = useReading();
  const { showDemo } = useNavigation();
  const edits = useEdits();
  const { drafts, draftsOfDemo, isLinked } = edits;
  const [showsChanges, setShowsChanges] = createSignal(false);
  const [conflicts, setConflicts] = createSignal<Conflict[]>([]);
  const canSave = (): boolean =>
    repository()?.origin?.kind === "folder" && repository()?.key.ref === null;
  createEffect(() => drafts().length === 0 && setShowsChanges(false));

  async function save(draft: Draft, expected: string | null): Promise<void> {
    const key = repository()?.key;
    if (!key) return;
    const { path, text } = draft;
    const answer = await call("edit.save", { repository: key, path, expected, text });
    if (!answer.isSaved) return void setConflicts((all) => [...all, { draft, ...answer }]);
    const view = await call("repository.reload", key);
    if (repository()?.key.id !== key.id || repository()?.key.ref !== key.ref) return;
    const isShownNew = selected()?.demo.id === newDemoId(path);
    setRepository(view);
    // What was typed while the file was written stays a draft.
    const now = drafts().find((each) => each.path === path)?.text ?? text;
    edits.keep(path, now === text ? null : { path, base: text, text: now });
    const demo = isShownNew && demoAtPath(view.catalog, path);
    if (demo) showDemo(demo.id);
    mention(`Saved ${fileName(path)}.`);
  }

  async function saveAll(some: readonly Draft[]): Promise<void> {
    for (const draft of some) await save(draft, draft.base);
  }

  const names = (): string => {
    const own = draftsOfDemo().map(({ path }) => fileName(path));
    const others = drafts().length - own.length;
    return [...own, ...(others > 0 ? [`${counted(others, "file")} of other demos`] : [])].join(
      ", ",
    );
  };
  const caveat = (): string | undefined => {
    if (chosenMode() !== "preview") return "Only Preview runs your edit.";
    const broken = edits.obstacle();
    if (broken) return `${fileName(broken.path)} does not compile.`;
    if (isDesktop() || draftsOfDemo().every(({ path }) => runsInExport(path))) return undefined;
    return "This page runs only edits of Java and CSS.";
  };
  const settle = (): void => void setConflicts((all) => all.slice(1));

  return (
    <>
      <Show when={drafts().length > 0}>
        <section class="edit-bar" aria-label="Edit">
          <span class="badge">{isLinked() ? "From a link" : "Edited"}</span>
          <span class="ellipsis">{names()}</span>
          <span class="warning">{caveat()}</span>
          <span class="spacer" />
          <button type="button" class="button" onClick={() => setShowsChanges(true)}>
            Changes
          </button>
          <Show when={isLinked()}>
            <Show when={edits.canAdopt()}>
              <button type="button" class="button" onClick={edits.adoptLinked}>
                Keep as mine
              </button>
            </Show>
            <button type="button" class="button" onClick={() => edits.tryLinked([])}>
              {edits.ownDrafts().length > 0 ? "Back to my edit" : "Discard"}
            </button>
          </Show>
          <Show when={canSave() && !isLinked() && draftsOfDemo().length > 0}>
            <button type="button" class="button" onClick={() => attempt(saveAll(draftsOfDemo()))}>
              Save
            </button>
          </Show>
        </section>
      </Show>
      <Show when={showsChanges()}>
        <ChangesDialog onClose={() => setShowsChanges(false)} />
      </Show>
      <Show when={conflicts()[0]} keyed>
        {({ draft, onDisk }) => (
          <ConflictDialog
            draft={draft}
            onDisk={onDisk}
            onClose={settle}
            onKeepDisk={() => edits.revert(draft.path)}
            onOverwrite={() => attempt(save(draft, onDisk))}
          />
        )}
      </Show>
    </>
  );
}
