const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  s: " ",
  "\n": "",
};

/** The value of a string literal, text block or character literal, given with its quotes. */
export function stringLiteralValue(literal: string): string {
  return unescape(literal.startsWith('"""') ? textBlockContent(literal) : literal.slice(1, -1));
}

export function numberLiteralValue(literal: string): number {
  const digits = literal.replaceAll("_", "").replace(/l$/i, "");
  if (/^0[xb]/i.test(digits)) return Number(digits);
  return /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Number.parseFloat(digits);
}

function textBlockContent(literal: string): string {
  const lines = literal.slice(literal.indexOf("\n") + 1, -3).split("\n");
  // The closing delimiter's line counts toward the indentation even when it is blank.
  const indent = lines
    .filter((line, index) => line.trim() !== "" || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

function unescape(text: string): string {
  return text.replace(/\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/g, (_, escape: string) => {
    if (/^u./.test(escape)) return String.fromCharCode(Number.parseInt(escape.slice(-4), 16));
    if (/^[0-7]/.test(escape)) return String.fromCharCode(Number.parseInt(escape, 8));
    return SIMPLE_ESCAPES[escape] ?? escape;
  });
}
