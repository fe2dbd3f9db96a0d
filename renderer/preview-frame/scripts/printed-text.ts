function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  const seen = new Set<unknown>();
  const plain = (_key: string, each: unknown): unknown => {
    if (typeof each === "bigint" || each instanceof Error) return String(each);
    if (typeof each !== "object" || each === null) return each;
    if (each instanceof EventTarget && "localName" in each) return `<${String(each.localName)}>`;
    if (each instanceof Event) return `${each.type} event`;
    if (seen.has(each)) return "…";
    seen.add(each);
    return each instanceof Map || each instanceof Set ? [...each] : each;
  };
  try {
    const json = JSON.stringify(value, plain);
    return json.startsWith('"') ? (JSON.parse(json) as string) : json;
  } catch {
    // A getter throws.
    return Object.prototype.toString.call(value);
  }
}

/** What a browser's console shows for a call's arguments, without its colours. */
export function printedText([first, ...rest]: readonly unknown[]): string {
  const filled =
    typeof first === "string"
      ? first.replace(/%[sdifoOc]/g, (mark) => {
          if (rest.length === 0) return mark;
          const value = rest.shift();
          return mark === "%c" ? "" : textOf(value);
        })
      : textOf(first);
  return [filled, ...rest.map(textOf)].join(" ");
}
