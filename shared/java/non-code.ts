// Sources of regular expressions, which other languages of the C family share.

/** An escaped quote opens nothing, or a line of them would be searched again from each one. */
export const QUOTED = String.raw`"(?<!\\")(?:[^"\\\n]|\\.)*"|'(?<!\\')(?:[^'\\\n]|\\.)*'`;
export const BLOCK = String.raw`/\*[^]*?(?:\*/|$)`;
export const LINE = String.raw`//[^\n]*`;
const TEXT_BLOCK = String.raw`"""[^]*?(?:"""(?<=[^\\](?:\\\\)*""")|$)`;

/** A Java comment, string, text block or character. */
export const JAVA_NON_CODE = new RegExp([LINE, BLOCK, TEXT_BLOCK, QUOTED].join("|"), "g");
