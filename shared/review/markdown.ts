/** Text that stays text in GitHub's Markdown: no markup, no mention and no link to an issue. */
export function plainText(text: string): string {
  return text
    .replace(/[\\`*_[\]|~$!]|^[ \t]*[-+=#]|(?<=^[ \t]*\d+)[.)]/gm, (mark) =>
      mark.replace(/\S/, "\\$&"),
    )
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/@(?=\w)|(?<!&)#(?=\d)|:(?=\/\/)|(?<=www)\./g, "$&\u2060");
}

/** For a place where a line break would end a row or a heading. */
export function plainLine(text: string): string {
  return plainText(text.replace(/\s+/g, " "));
}

export function codeBlock(lines: readonly string[], language: string): string[] {
  const longest =
    lines
      .join("\n")
      .match(/`+/g)
      ?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0;
  const fence = "`".repeat(Math.max(3, longest + 1));
  return [fence + language.replace(/\W/g, ""), ...lines, fence];
}

export function link(text: string, url: string | null): string {
  const safe = url?.replace(
    /[()<>\s\\]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return safe ? `[${plainLine(text)}](${safe})` : plainLine(text);
}
