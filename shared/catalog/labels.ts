/** CommonsDemo drops a last word "Demo" from a tab, but for this one text. */
export function tabText(title: string): string {
  return title === "Basic Demo" ? title : title.replace(/(?<!\s)\s+[Dd]emo$/, "");
}

const WORD_BREAK = /[_$]+|(?<=\p{Ll})(?=[\p{Lu}\p{N}])|(?<=[\p{Lu}\p{N}])(?=\p{Lu}\p{Ll})/u;

/** `HTMLEditorView` gives "HTML Editor View". */
export function splitIntoWords(className: string): string {
  return className.split(WORD_BREAK).filter(Boolean).join(" ") || className;
}
