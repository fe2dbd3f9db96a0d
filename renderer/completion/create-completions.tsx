import type { Completion, CompletionInfo, CompletionSource } from "@codemirror/autocomplete";
import { createSignal, Show, type JSX } from "solid-js";
import { render } from "solid-js/web";
import type { Suggestion } from "../../shared/completion/types";
import { withDrafts } from "../../shared/edit/draft";
import { call, listen } from "../api";
import { useReading } from "../state/reading/reading";
import css from "./completion.css?inline";
import { JavadocOffer } from "./javadoc-offer";
import { SuggestionInfo } from "./suggestion-info";

const WORD = /[\p{L}\p{N}_$]*$/u;
/** With the list open, Enter after `else` would write a class in its place. */
const KEYWORD =
  /^(abstract|boolean|break|byte|case|catch|char|class|continue|default|do|double|else|enum|extends|false|final|finally|float|for|if|implements|instanceof|int|interface|long|new|null|private|protected|public|return|short|static|super|switch|this|throws?|true|try|var|void|while)$/;

function optionOf(suggestion: Suggestion, info: () => CompletionInfo): Completion {
  const { name, kind, detail, distance, isDeprecated, text = name, change } = suggestion;
  return {
    label: name,
    detail,
    type: kind === "field" ? "property" : kind,
    boost: isDeprecated ? -99 : -Math.min(distance, 90),
    info,
    apply(view, _option, from, to) {
      const isCalled = kind === "method" && view.state.sliceDoc(to, to + 1) !== "(";
      // The editor types over no bracket but its own, so the reader closes one that takes arguments.
      const insert = text + (isCalled ? (detail === "()" ? "()" : "(") : "");
      view.dispatch({
        changes: [...(change ? [change] : []), { from, to, insert }],
        selection: { anchor: from + insert.length + (change?.insert.length ?? 0) },
        userEvent: "input.complete",
        scrollIntoView: true,
      });
    },
  };
}

const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

/** The editor stands in a shadow root, which the window's style sheets do not reach. */
function addStyles(root: DocumentOrShadowRoot | undefined): void {
  if (root && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

interface Completing {
  completions: (path: string) => CompletionSource;
  /** Stands below the editor. */
  note: JSX.Element;
}

/** The editor's completion of Java, for the demo on show. */
export function createCompletions(): Completing {
  const { editedKey, selected } = useReading();
  const [wantsConsent, setWantsConsent] = createSignal(false);
  listen("scripts.consent", () => setWantsConsent(false));
  const subject = (): Parameters<typeof JavadocOffer>[0] | undefined => {
    const [key, demoId] = [editedKey(), selected()?.demo.id];
    return key && demoId ? { repository: withDrafts(key, []), demoId } : undefined;
  };

  function infoOf(suggestion: Suggestion): CompletionInfo {
    const [{ doc, topic }, asked] = [suggestion, subject()];
    const answer =
      !doc?.html && topic && asked ? call("edit.javadoc", { ...asked, topic }) : undefined;
    const dom = Object.assign(document.createElement("div"), { className: "completion-info" });
    const given = { suggestion, answer, onLackOfConsent: () => setWantsConsent(true) };
    return { dom, destroy: render(() => <SuggestionInfo {...given} />, dom) };
  }

  const completions: Completing["completions"] = (path) => async (context) => {
    const [repository, demoId] = [editedKey(), selected()?.demo.id];
    const { text: word = "", from = context.pos } = context.matchBefore(WORD) ?? {};
    const isAfterDot = context.state.sliceDoc(from - 1, from) === ".";
    const isWanted = context.explicit || ((isAfterDot || word !== "") && !KEYWORD.test(word));
    if (!path.endsWith(".java") || !repository || !demoId || !isWanted || /^\d/.test(word))
      return null;
    addStyles(context.view?.root);
    const request = { path, text: context.state.doc.toString(), offset: from };
    // A request that a later one has replaced, or that failed, only leaves the list closed.
    const found = await call("edit.complete", { repository, demoId, request }).catch(() => []);
    const start = isAfterDot ? "" : word.slice(0, 1);
    return {
      from,
      options: found.map((each) => optionOf(each, () => infoOf(each))),
      // Classes are sent for one first letter.
      validFor: (typed) =>
        WORD.exec(typed)?.index === 0 &&
        !KEYWORD.test(typed) &&
        (isAfterDot || typed.slice(0, 1) === start),
    };
  };
  const note = (
    <Show when={wantsConsent() && subject()}>{(asked) => <JavadocOffer {...asked()} />}</Show>
  );
  return { completions, note };
}
