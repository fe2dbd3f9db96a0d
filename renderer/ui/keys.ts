export type KeyPress = Pick<
  KeyboardEvent,
  "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey"
>;

const ARROWS: Record<string, string> = { Left: "←", Right: "→", Up: "↑", Down: "↓" };
const MAC_MODIFIERS: Record<string, string> = { Mod: "⌘", Shift: "⇧", Alt: "⌥" };

/** `keys` is such as "Mod+Shift+C", where Mod is Cmd on a Mac and Ctrl elsewhere. */
export function describeKeys(keys: string, isMac: boolean): string {
  const parts = keys.split("+").map((part) => ARROWS[part] ?? part);
  return isMac
    ? parts.map((part) => MAC_MODIFIERS[part] ?? part).join("")
    : parts.join("+").replace("Mod", "Ctrl");
}

export function matchesKeys(keys: string, press: KeyPress, isMac: boolean): boolean {
  const parts = keys.split("+");
  const key = parts.at(-1) ?? "";
  const [mod, otherMod] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (otherMod || mod !== parts.includes("Mod") || press.altKey !== parts.includes("Alt"))
    return false;
  // Many layouts need Shift for a digit or a sign.
  if (!/^[A-Z]/.test(key)) return press.key === key || (key === "=" && press.key === "+");
  if (press.shiftKey !== parts.includes("Shift")) return false;
  if (key in ARROWS) return press.key === `Arrow${key}`;
  if (/^F\d+$/.test(key)) return press.key === key;
  // With Option, or in a script other than Latin, the key types no Latin letter: its position decides.
  return /^[a-z]$/i.test(press.key) ? press.key.toUpperCase() === key : press.code === `Key${key}`;
}
