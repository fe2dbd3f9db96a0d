import { isolateHistory } from "@codemirror/commands";
import {
  EditorSelection,
  EditorState,
  Facet,
  StateField,
  Transaction,
  type Extension,
  type TransactionSpec,
} from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import type { TextChange } from "../../../shared/edit/draft";
import {
  aroundHidden,
  hiddenIn,
  shownBetween,
  type Hidden,
} from "../../../shared/edit/hidden-text";
import type { CleanOptions } from "../../../shared/pipeline/clean-source";

/** How the file is cleaned. Without it, nothing is hidden. */
export const cleaning = Facet.define<CleanOptions, CleanOptions | undefined>({
  combine: ([options]) => options,
});

class StandIn extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: StandIn): boolean {
    return other.text === this.text;
  }

  override toDOM(): HTMLElement {
    const properties = { className: "stand-in", textContent: this.text };
    return Object.assign(document.createElement("span"), properties);
  }
}

function findHidden(state: EditorState): Hidden[] {
  const options = state.facet(cleaning);
  return options ? hiddenIn(state.doc.toString(), options) : [];
}

/** It is not worked out again as the reader types, or what they write could vanish under their hands. */
const hidden = StateField.define<readonly Hidden[]>({
  create: findHidden,
  update(before, transaction) {
    const { changes, state, startState } = transaction;
    if (state.facet(cleaning) !== startState.facet(cleaning)) return findHidden(state);
    if (changes.empty) return before;
    return before.flatMap((each) => {
      const from = changes.mapPos(each.from, 1);
      const to = from + each.to - each.from;
      const isIntact =
        to <= state.doc.length &&
        state.sliceDoc(from, to) === startState.sliceDoc(each.from, each.to) &&
        (each.kind === "part" ||
          (state.doc.lineAt(from).from === from && state.doc.lineAt(to).to === to));
      if (isIntact) return { ...each, from, to };
      // An import, a control or undo has written among hidden lines.
      const [start, end] = [changes.mapPos(each.from, -1), changes.mapPos(each.to, 1)];
      return findHidden(state).filter((found) => found.from >= start && found.to <= end);
    });
  },
  provide: (field) => EditorView.decorations.from(field, decorationsOf),
});

function decorationsOf(all: readonly Hidden[]): DecorationSet {
  return Decoration.set(
    all.map((each) =>
      Decoration.replace(
        each.kind === "lines"
          ? { block: true }
          : each.shown
            ? { widget: new StandIn(each.shown) }
            : {},
      ).range(each.from, each.to),
    ),
    true,
  );
}

export function isHidden(state: EditorState, offset: number): boolean {
  return state.field(hidden).some(({ from, to }) => from <= offset && offset < to);
}

/** The nearest place outside hidden lines, in a direction if there is one that way. */
function outside(state: EditorState, offset: number, isForward: boolean): number {
  const around = state
    .field(hidden)
    .find(({ kind, from, to }) => kind === "lines" && from <= offset && offset <= to);
  if (!around) return offset;
  const goesOn = around.to < state.doc.length && (isForward || around.from === 0);
  return goesOn ? around.to + 1 : Math.max(0, around.from - 1);
}

function withCursorInSight(transaction: Transaction): Transaction | TransactionSpec[] {
  const { newSelection, startState } = transaction;
  const { head, empty } = newSelection.main;
  if (!empty || (!transaction.selection && !transaction.docChanged)) return transaction;
  const isForward = head >= transaction.changes.mapPos(startState.selection.main.head);
  const to = outside(transaction.state, head, isForward);
  if (to === head) return transaction;
  return [transaction, { selection: EditorSelection.cursor(to), sequential: true }];
}

function sparingHidden(transaction: Transaction): Transaction | TransactionSpec {
  const { startState } = transaction;
  const all = startState.field(hidden);
  const isOwn = transaction.annotation(isolateHistory) === "full";
  if (!transaction.docChanged || all.length === 0 || isOwn) return transaction;
  if (transaction.isUserEvent("input.complete")) return transaction;
  const text = startState.doc.toString();
  const asked: TextChange[] = [];
  transaction.changes.iterChanges((from, to, _from, _to, inserted) =>
    asked.push({ from, to, insert: inserted.toString() }),
  );
  const spared = asked.flatMap((change) => aroundHidden(text, all, change));
  if (JSON.stringify(spared) === JSON.stringify(asked)) return transaction;

  const last = spared.findLast(({ insert }) => insert !== "") ?? spared[0];
  let changes = startState.changes(spared);
  let cursor = changes.mapPos(last?.to ?? 0, 1);
  // A line end that only keeps hidden lines apart is not where the reader goes on.
  if (last?.insert.endsWith("\n") && !asked.at(-1)?.insert.endsWith("\n")) cursor--;
  if (changes.empty && transaction.isUserEvent("delete.backward")) {
    const { head } = startState.selection.main;
    const line = startState.doc.lineAt(head);
    const from = asked[0]?.from ?? head;
    // Backspace passes over what is hidden. Below hidden lines, it takes an empty line and goes up.
    if (from > line.from) changes = startState.changes({ from: from - 1, to: from });
    else if (line.length === 0 && line.to < text.length)
      changes = startState.changes({ from: line.from, to: line.to + 1 });
    cursor = outside(startState, Math.max(0, from > line.from ? from - 1 : from), false);
  }
  return {
    changes,
    selection: EditorSelection.cursor(cursor),
    userEvent: transaction.annotation(Transaction.userEvent),
    scrollIntoView: true,
  };
}

/** Copies what the reader sees. */
const copyShown = EditorView.clipboardOutputFilter.of((text, state) => {
  const { from, to, empty } = state.selection.main;
  if (empty) return text;
  return shownBetween(state.doc.toString(), state.field(hidden), from, to)
    .map((stretch) => state.sliceDoc(stretch.from, stretch.to))
    .join("");
});

/**
 * Dictation and text expanders insert several lines at once. CodeMirror would read those back from the
 * page, where hidden lines make it take most of the file for changed.
 */
const insertLines = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data?.includes("\n")) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input", scrollIntoView: true });
    return true;
  },
});

/** Shows a whole file as its cleaned text, and keeps typing from harming what is hidden. */
export const hiding: Extension = [
  hidden,
  EditorView.atomicRanges.of(({ state }) =>
    decorationsOf(state.field(hidden).filter(({ kind }) => kind === "part")),
  ),
  // The last filter runs first.
  EditorState.transactionFilter.of(withCursorInSight),
  EditorState.transactionFilter.of(sparingHidden),
  copyShown,
  insertLines,
];

export function firstShown(state: EditorState, offset: number): number {
  return outside(state, offset, true);
}
