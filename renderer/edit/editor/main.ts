// The editor's script. It is built apart from the window, which loads it when the reader asks to edit.
import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyField,
  historyKeymap,
  isolateHistory,
} from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import {
  Compartment,
  EditorState,
  StateEffect,
  StateField,
  type Extension,
} from "@codemirror/state";
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  tooltips,
  type DecorationSet,
} from "@codemirror/view";
import { changeBetween } from "../../../shared/edit/hidden-text";
import { baseText, changedLines } from "./changed-lines";
import { cleaning, firstShown, hiding, isHidden } from "./hiding";
import { languageSupport, look } from "./look";
import type { EditedFile, Editor, EditorHost } from "./types";

/** The window's own: "Show original", and the next and previous demo. */
const LEFT_TO_WINDOW = new Set(["Mod-u", "Alt-ArrowUp", "Alt-ArrowDown"]);
const KEYS = [closeBracketsKeymap, defaultKeymap, searchKeymap, historyKeymap, lintKeymap]
  .flat()
  .filter(({ key = "" }) => !LEFT_TO_WINDOW.has(key));
const HISTORY = { history: historyField };

const setHighlight = StateEffect.define<DecorationSet>();
const highlighted = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setHighlight))?.value ??
    (docChanged ? Decoration.none : before),
  provide: (field) => EditorView.decorations.from(field),
});

const reveal = (at: number): StateEffect<unknown> => EditorView.scrollIntoView(at, { yMargin: 60 });

/** Undo outlasts a change of file, and closing the editor. */
const left = new Map<string, unknown>();

class FileEditor implements Editor {
  private readonly view: EditorView;
  private readonly options = new Compartment();
  private file: EditedFile | undefined;
  private isShowing = false;

  constructor(
    root: ShadowRoot,
    private readonly host: EditorHost,
  ) {
    this.view = new EditorView({ root, parent: root });
  }

  show(file: EditedFile): void {
    const { view, file: before } = this;
    this.isShowing = true;
    if (before?.id !== file.id) this.open(file);
    else if (optionsKey(before) !== optionsKey(file))
      view.dispatch({ effects: this.options.reconfigure(optionsOf(file)) });
    this.file = file;
    const text = view.state.doc.toString();
    if (text !== file.text) {
      const changes = changeBetween(text, file.text);
      const effects = before?.id === file.id ? reveal(changes.from) : [];
      view.dispatch({ changes, effects, annotations: isolateHistory.of("full") });
    }
    const { head } = view.state.selection.main;
    const anchor = firstShown(view.state, head);
    if (anchor !== head) view.dispatch({ selection: { anchor } });
    this.isShowing = false;
  }

  underline: Editor["underline"] = (text, mistakes) => {
    const { state } = this.view;
    if (text !== state.doc.toString()) return;
    const diagnostics = mistakes.map(({ from, to, message, isCertain }) => ({
      from: Math.min(from, text.length),
      to: Math.min(Math.max(from, to), text.length),
      message,
      severity: isCertain ? ("error" as const) : ("warning" as const),
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  };

  highlight: Editor["highlight"] = (ranges, scrolls) => {
    const { doc } = this.view.state;
    const starts: number[] = [];
    for (const { from, to } of ranges)
      for (let line = from; line <= Math.min(to, doc.lines); line++)
        starts.push(doc.line(line).from);
    const mark = Decoration.line({ class: "highlighted" });
    const marks = [...new Set(starts)].map((start) => mark.range(start));
    const scroll = scrolls ? starts.slice(0, 1).map((at) => reveal(at)) : [];
    this.view.dispatch({ effects: [setHighlight.of(Decoration.set(marks, true)), ...scroll] });
  };

  isHidden(offset: number): boolean {
    return isHidden(this.view.state, offset);
  }

  goTo(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.focus();
  }

  find(): void {
    openSearchPanel(this.view);
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.leave();
    this.view.destroy();
  }

  private leave(): void {
    if (this.file) left.set(this.file.id, this.view.state.toJSON(HISTORY));
  }

  private open(file: EditedFile): void {
    this.leave();
    const [earlier, extensions] = [left.get(file.id), this.extensions(file)];
    const state = earlier
      ? EditorState.fromJSON(earlier, { extensions }, HISTORY)
      : EditorState.create({ doc: file.text, extensions });
    this.view.setState(state);
    const top = firstShown(state, state.doc.line(Math.min(file.topLine, state.doc.lines)).from);
    this.view.dispatch({
      ...(!earlier && { selection: { anchor: top } }),
      effects: EditorView.scrollIntoView(top, { y: "start", yMargin: 8 }),
    });
  }

  private extensions(file: EditedFile): Extension {
    const { host } = this;
    const lineAt = (y: number): number =>
      this.view.state.doc.lineAt(this.view.lineBlockAtHeight(y - this.view.documentTop).from)
        .number;
    const complete = file.path.endsWith(".java") ? host.completions?.(file.path) : undefined;
    return [
      this.options.of(optionsOf(file)),
      EditorView.contentAttributes.of({ "aria-label": file.name, tabindex: "0" }),
      indentUnit.of(/^(\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[1] ?? "  "),
      [look, languageSupport(file.language), hiding, highlighted, changedLines],
      [lineNumbers(), history(), indentOnInput(), bracketMatching(), closeBrackets()],
      search({ top: true }),
      // The pane contains its layout, so what is fixed in it is not placed against the window.
      tooltips({ position: "absolute", tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
      autocompletion(complete && { override: [complete] }),
      keymap.of([...KEYS, { key: "Mod-z", run: host.onUndo }]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !this.isShowing && this.file)
          host.onType(this.file, state.doc.toString());
      }),
      EditorView.domEventObservers({
        scroll: (_, { scrollDOM }) =>
          host.onScroll(file, lineAt(scrollDOM.getBoundingClientRect().top + 10)),
        mousemove: ({ clientY }) => host.onPoint(file, lineAt(clientY)),
        mouseleave: () => host.onPoint(file, null),
        // Option and AltGr type letters, which must not run the window's shortcuts.
        keydown: (event) => {
          if (event.altKey && event.key.length === 1 && !/[a-z]/i.test(event.key))
            event.stopPropagation();
        },
      }),
    ];
  }
}

function optionsKey({ original, wrap, variables, base }: EditedFile): string {
  return JSON.stringify([original, wrap, variables, base]);
}

function optionsOf({ original, wrap, path, language, variables, base }: EditedFile): Extension {
  return [
    original ? [] : cleaning.of({ path, language, variables }),
    baseText.of(base),
    wrap ? EditorView.lineWrapping : [],
  ];
}

window.createEditor = (root, host) => new FileEditor(root, host);
