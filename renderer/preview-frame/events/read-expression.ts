const TOKEN = /\s*([\w$]+(?:\??\.[\w$]+|\[\d+\])*|'[^'\\]*'|"[^"\\]*"|[!=]==?|&&|\|\||[!()]|\S)/gy;
const LONGEST = 500;

const LITERALS: ReadonlyMap<string, unknown> = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
]);

/** From the loosest to the tightest. */
const OPERATORS: readonly Readonly<Record<string, (a: unknown, b: unknown) => unknown>>[] = [
  { "||": (a, b) => a || b },
  { "&&": (a, b) => a && b },
  {
    "===": (a, b) => a === b,
    "!==": (a, b) => a !== b,
    "==": (a, b) => alike(a, b),
    "!=": (a, b) => !alike(a, b),
  },
];

function alike(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  const plain = typeof a !== "object" && typeof b !== "object";
  return plain && typeof a !== typeof b ? Number(a) === Number(b) : a === b;
}

/**
 * Reads a listener's filter or event data without running it: paths from `names`, literals,
 * comparisons, `!`, `&&` and `||`. Nothing is called or assigned. Gives null for any other text.
 */
export function readExpression(
  text: string,
  names: Readonly<Record<string, unknown>>,
): { value: unknown } | null {
  if (text.length > LONGEST) return null;
  const tokens = Array.from(text.matchAll(TOKEN), (match) => match[1] ?? "");
  let readable = true;

  const operand = (): unknown => {
    const token = tokens.shift() ?? "";
    if (token === "!") return !operand();
    if (token === "(") {
      const inner = operation(0);
      readable &&= tokens.shift() === ")";
      return inner;
    }
    if (/^['"]./s.test(token)) return token.slice(1, -1);
    if (/^\d+(\.\d+)?$/.test(token)) return Number(token);
    if (LITERALS.has(token)) return LITERALS.get(token);
    const [first = "", ...path] = token.match(/[\w$]+/g) ?? [];
    readable &&= Object.hasOwn(names, first);
    return path.reduce<unknown>(
      (value, key) => (value as Record<string, unknown> | null | undefined)?.[key],
      names[first],
    );
  };
  const operation = (level: number): unknown => {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let value = operation(level + 1);
    while (Object.hasOwn(operators, tokens[0] ?? ""))
      value = operators[tokens.shift() ?? ""]?.(value, operation(level + 1));
    return value;
  };

  const value = operation(0);
  return readable && tokens.length === 0 ? { value } : null;
}
