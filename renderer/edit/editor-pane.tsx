import "./edit.css";
import {
  createEffect,
  createMemo,
  createResource,
  createSignal,
  on,
  onCleanup,
  onMount,
  Show,
  untrack,
  type JSX,
} from "solid-js";
import type { Mistake } from "../../shared/edit/calls";
import { draftAt } from "../../shared/edit/draft";
import { shownOnlyIn } from "../../shared/edit/hidden-text";
import { toOutcome, UserError } from "../../shared/errors/user-error";
import { fileName } from "../../shared/files/paths";
import { call } from "../api";
import { useEdits } from "../state/edit/edits";
import { useReading } from "../state/reading/reading";
import type { SourceTab } from "../state/reading/selection";
import { settings } from "../state/settings";
import { createAnswer } from "../ui/create-answer";
import type { Completions, CreateEditor, EditedFile, Editor } from "./editor/types";
import { keepFocus } from "./keep-focus";

async function loadEditor(): Promise<CreateEditor> {
  const src = window.createEditor ? null : await call("edit.editor", null);
  if (src !== null) {
    await new Promise((done) =>
      document.head.append(
        Object.assign(document.createElement("script"), { src, onload: done, onerror: done }),
      ),
    );
  }
  if (window.createEditor) return window.createEditor;
  throw new UserError("editor-missing", "The editor could not be loaded.");
}

interface Props {
  tab: SourceTab;
  completions?: Completions;
}

/** The source pane's body while the reader edits. */
export function EditorPane(props: Props): JSX.Element {
  const [loaded] = createResource(() => toOutcome(loadEditor));
  return (
    <Show when={loaded()} keyed>
      {(outcome) =>
        outcome.ok ? (
          <LoadedEditor {...props} create={outcome.value} />
        ) : (
          <p class="edit-note danger" role="alert">
            {outcome.failure.message}
          </p>
        )
      }
    </Show>
  );
}

function LoadedEditor(props: Props & { create: CreateEditor }): JSX.Element {
  const reading = useReading();
  const { repository, variables, showsOriginal, topLines, highlight, find } = reading;
  const edits = useEdits();
  const path = createMemo(() => props.tab.path);
  const name = createMemo(() =>
    JSON.stringify([repository()?.key.id, repository()?.key.ref, path()]),
  );
  const saved = createAnswer(() => {
    const [view, asked] = [repository(), name()];
    if (!view) return undefined;
    return call("edit.read", { repository: view.key, path: path() }).then((text) => ({
      view,
      name: asked,
      text,
    }));
  });
  const file = createMemo((): EditedFile | undefined => {
    const [read, view] = [saved.value(), repository()];
    if (read?.name !== name() || !view || !edits.areLoaded()) return undefined;
    // After Save the draft is gone, and what was read before is no longer the file.
    const draft = draftAt(edits.drafts(), path());
    const text = draft?.text ?? (read.view === view ? read.text : null);
    if (text === null) return undefined;
    return {
      id: `${name()} ${edits.isLinked()}`,
      name: fileName(path()),
      path: path(),
      language: props.tab.language,
      variables: variables(),
      text,
      base: draft ? draft.base : text,
      original: showsOriginal(),
      wrap: settings.wrap,
      topLine: untrack(() => topLines.get(view.key.id, path())) ?? 1,
    };
  });
  const [shownId, setShownId] = createSignal<string>();
  const isCurrent = (): boolean => shownId() === `${name()} ${edits.isLinked()}`;

  const element = Object.assign(document.createElement("div"), { className: "editor" });
  // The window's policy allows no style element, and in a shadow root CodeMirror needs none.
  const editor: Editor = props.create(element.attachShadow({ mode: "open" }), {
    onType: (typed, text) =>
      isCurrent() && edits.type(typed.path, saved.value()?.text ?? null, text),
    onUndo: edits.undo,
    onScroll: (at, line) => topLines.set(repository()?.key.id ?? "", at.path, line),
    onPoint: (at, line) => reading.setPointedLine(line === null ? null : { path: at.path, line }),
    completions: props.completions,
  });
  onCleanup(() => editor.destroy());
  onMount(() => find.close());
  keepFocus(element, edits.running, () => editor.focus());
  createEffect(() => element.style.setProperty("--zoom", String(settings.zoom)));

  let hasOpened = false;
  createEffect(
    on(file, (shown) => {
      if (!shown) return;
      editor.show(shown);
      setShownId(shown.id);
      element.style.visibility = "";
      if (!hasOpened) editor.focus();
      hasOpened = true;
    }),
  );
  // Until the next file has come, nothing can be typed into the last.
  createEffect(() => (element.style.visibility = isCurrent() ? "" : "hidden"));

  const mistakes = createMemo((): Mistake[] => {
    const { drafts, mistakes: all } = edits.checked();
    const draft = draftAt(drafts, path());
    const own = all.filter((each) => each.path === path());
    return [...own, ...(draft ? shownOnlyIn(draft) : [])];
  });
  createEffect(
    on([mistakes, shownId], ([found]) => {
      const text = draftAt(edits.checked().drafts, path())?.text ?? file()?.text;
      if (text !== undefined) editor.underline(text, found);
    }),
  );
  createEffect(
    on([highlight, shownId], ([shown]) => {
      const own = isCurrent() && shown?.lines.path === path() ? shown : null;
      editor.highlight(own?.lines.ranges ?? [], own?.wantsScroll === true);
      if (own) own.wantsScroll = false;
    }),
  );
  createEffect(() => {
    if (!find.request()?.isNew) return;
    find.close();
    editor.find();
  });

  const first = (): Mistake | undefined =>
    mistakes().find(({ isCertain }) => isCertain) ?? edits.obstacle() ?? mistakes()[0];
  const visit = ({ path: at, from }: Mistake): void => {
    if (at !== path()) return reading.showFile(at);
    if (editor.isHidden(from)) reading.toggleOriginal();
    editor.goTo(from);
  };
  return (
    <>
      <Show when={saved.error()}>
        <p class="edit-note danger" role="alert">
          {saved.error()}
        </p>
      </Show>
      {element}
      <div role="status" aria-label="Mistakes">
        <Show when={first()}>
          {(mistake) => (
            <p class="edit-note mistake" classList={{ certain: mistake().isCertain }}>
              <button type="button" class="link" onClick={() => visit(mistake())}>
                {mistake().path === path() ? "Line " : `${fileName(mistake().path)}:`}
                {mistake().line}
              </button>{" "}
              {mistake().message}
              <Show when={mistake().isCertain}>
                <span class="quiet"> The preview shows the last text that compiled.</span>
              </Show>
            </p>
          )}
        </Show>
      </div>
    </>
  );
}
