/** `backgroundColor` gives `background-color`. Custom properties keep their case. */
export function cssName(name: string): string {
  if (name.startsWith("--")) return name;
  const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return dashed.startsWith("webkit-") ? `-${dashed}` : dashed;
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
