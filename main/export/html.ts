function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** How a content security policy names a script by its text. */
export function hashSource(script: string): string {
  // The app loads this file before its window opens, which an import of crypto would delay.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

/** Bundled code as the content of a script element, which nothing in it can end or comment out. */
export function inlineScript(code: string): { element: string; cspSource: string } {
  // The HTML parser would change raw CR and NUL, and with them the hash.
  const safe = code
    .replace(/<(?=\/script|!--)/gi, "\\x3C")
    .replaceAll("\0", "\\x00")
    .replace(/\r\n?/g, "\n");
  return { element: `<script>${safe}</script>`, cspSource: hashSource(safe) };
}

export function htmlDocument(parts: {
  title: string;
  policy: string;
  head?: string;
  body: string;
}): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${parts.policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(parts.title)}</title>
${parts.head ?? ""}
</head>
<body>${parts.body}</body>
</html>
`;
}
