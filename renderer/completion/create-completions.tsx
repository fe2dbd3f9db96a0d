import type { Completion, CompletionInfo, CompletionSource } from "@codemirror/autocomplete";
import { render } from "solid-js/web";
import type { Suggestion } from "../../shared/completion/types";
import { call } from "../api";
import { attempt } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { later } from "../ui/later";
import css from "./completion.css?inline";

const WORD = /[\p{L}\p{N}_$]*$/u;
const Javadoc = later(async () => (await import("../ui/prose/javadoc")).Javadoc);

function infoOf({ signature, doc, isDeprecated }: Suggestion): CompletionInfo {
  const dom = document.createElement("div");
  dom.className = "completion-info";
  const destroy = render(
    () => (
      <>
        <code>{signature}</code>
        {isDeprecated && <p class="warning">Deprecated</p>}
        {doc && <Javadoc doc={doc} onLink={(url) => attempt(call("system.openLink", { url }))} />}
      </>
    ),
    dom,
  );
  return { dom, destroy };
}

function optionOf(suggestion: Suggestion): Completion {
  const { name, kind, detail, distance, isDeprecated, text = name, change } = suggestion;
  return {
    label: name,
    detail,
    type: kind === "field" ? "property" : kind,
    boost: isDeprecated ? -99 : -Math.min(distance, 90),
    info: () => infoOf(suggestion),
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

/** The editor's completion of Java, for the demo on show. */
export function createCompletions(): (path: string) => CompletionSource {
  const { editedKey, selected } = useReading();
  return (path) => async (context) => {
    const [repository, demoId] = [editedKey(), selected()?.demo.id];
    const { text: word = "", from = context.pos } = context.matchBefore(WORD) ?? {};
    const isAfterDot = context.state.sliceDoc(from - 1, from) === ".";
    const isWanted = isAfterDot || context.explicit || word !== "";
    if (!path.endsWith(".java") || !repository || !demoId || !isWanted || /^\d/.test(word))
      return null;
    addStyles(context.view?.root);
    const request = { path, text: context.state.doc.toString(), offset: from };
    // A request that a later one has replaced, or that failed, only leaves the list closed.
    const found = await call("edit.complete", { repository, demoId, request }).catch(() => []);
    const start = isAfterDot ? "" : word.slice(0, 1);
    return {
      from,
      options: found.map(optionOf),
      // Classes are sent for one first letter.
      validFor: (typed) =>
        WORD.exec(typed)?.index === 0 && (isAfterDot || typed.slice(0, 1) === start),
    };
  };
}
