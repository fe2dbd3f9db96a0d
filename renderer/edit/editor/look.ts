import { css } from "@codemirror/lang-css";
import { java } from "@codemirror/lang-java";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { canonicalLanguage } from "../../../shared/pipeline/language";

const LANGUAGES: Partial<Record<string, () => Extension>> = {
  java,
  css,
  scss: css,
  javascript,
  json: javascript,
  typescript: () => javascript({ typescript: true }),
  tsx: () => javascript({ typescript: true, jsx: true }),
};

export function languageSupport(language: string): Extension {
  return LANGUAGES[canonicalLanguage(language)]?.() ?? [];
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--code-comment)" },
  { tag: [tags.keyword, tags.standard(tags.typeName)], color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.unit, tags.color], color: "var(--code-number)" },
  { tag: [tags.typeName, tags.className], color: "var(--code-type)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--code-function)",
  },
  { tag: tags.meta, color: "var(--code-annotation)" },
  { tag: [tags.propertyName, tags.tagName], color: "var(--code-property)" },
]);

const underlined = (colour: string): Record<string, string> => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(${colour})`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

/** The viewer's look. The window's tokens reach into the shadow root, and follow its theme. */
const theme = EditorView.theme({
  "&": { height: "100%", backgroundColor: "var(--surface)", color: "var(--text)" },
  // The caret shows the focus.
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    font: "calc(12.5px * var(--zoom)) / round(20px * var(--zoom), 1px) var(--font-code)",
    fontVariantLigatures: "none",
  },
  ".cm-content": { padding: "8px 0 48px", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 16px 0 0" },
  ".cm-gutters": {
    border: "none",
    backgroundColor: "var(--surface)",
    color: "var(--code-comment)",
  },
  ".cm-gutters.cm-gutters-before": { border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "calc(2ch + 28px)", padding: "0 16px 0 12px" },
  ".cm-gutterElement.changed": { boxShadow: "inset 3px 0 var(--warning)", color: "var(--warning)" },
  ".highlighted": { backgroundColor: "var(--code-highlight)" },
  ".stand-in": { color: "var(--code-comment)" },
  ".cm-lintRange-error": underlined("--danger"),
  ".cm-lintRange-warning": underlined("--warning"),
  ".cm-searchMatch, .cm-searchMatch-selected": { backgroundColor: "var(--code-match)" },
  ".cm-searchMatch-selected": { outline: "2px solid var(--accent)" },
  ".cm-panels": { backgroundColor: "var(--surface-quiet)", color: "var(--text)" },
  ".cm-panels-top": { borderBottom: "1px solid var(--border)" },
  ".cm-panel.cm-search [name=close]": { color: "inherit" },
  ".cm-textfield, .cm-button, .cm-button:active": {
    border: "1px solid var(--border-strong)",
    borderRadius: "var(--radius)",
    background: "var(--surface)",
    color: "var(--text)",
    font: "inherit",
  },
  ".cm-tooltip": {
    border: "1px solid var(--border)",
    borderRadius: "var(--radius)",
    backgroundColor: "var(--surface-raised)",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip-autocomplete": { display: "flex", flexDirection: "column", overflow: "hidden" },
  ".cm-tooltip .cm-completionDetail": { marginLeft: "0", fontStyle: "normal", whiteSpace: "pre" },
  "li:not([aria-selected]) .cm-completionDetail": { color: "var(--text-quiet)" },
  ".cm-tooltip-lint": { maxWidth: "60ch" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    height: "auto",
    minWidth: "0",
    minHeight: "1.5em",
    font: "12.5px var(--font-code)",
  },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--accent)",
    color: "var(--on-accent)",
  },
});

export const look: Extension = [theme, syntaxHighlighting(colours)];
