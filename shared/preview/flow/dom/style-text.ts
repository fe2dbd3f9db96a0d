/** `MyURLField` gives `My`, `URL` and `Field`. */
export function camelCaseWords(name: string): string[] {
  return name.replace(/(?<=\P{Lu})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\P{Lu})/gu, " ").split(" ");
}

/** `backgroundColor` gives `background-color`, and `MinWidth` gives `-min-width`. */
export function dashSeparated(name: string): string {
  if (!/[\p{Lu} ]/u.test(name)) return name;
  const parts = camelCaseWords(name).map((word) => word.charAt(0).toLowerCase() + word.slice(1));
  return (/^\p{Lu}/u.test(name) ? "-" : "") + parts.join("-");
}

/** The name under which Flow keeps a style. It lowers the capitals of a custom property too. */
export function cssName(name: string): string {
  return dashSeparated(name).replace(/^(?=(webkit|moz|ms|o)-)/, "-");
}

/** The declarations of a `style` attribute. */
export function parseStyle(text: string): [string, string][] {
  const declarations = text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g) ?? [];
  return declarations.flatMap((declaration): [string, string][] => {
    const colon = declaration.indexOf(":");
    const [name, value] = [declaration.slice(0, colon).trim(), declaration.slice(colon + 1).trim()];
    return colon > 0 && name && value ? [[name, value]] : [];
  });
}

export function words(text: string | null): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}
