export interface WrittenType {
  /** A simple name, with `[]` for an array. */
  name: string;
  typeArguments: WrittenType[];
}

export interface WrittenParameter {
  /** A simple name, with `[]` for an array. For `X...` it is `X`. */
  type: string;
  typeArguments: WrittenType[];
  acceptsUnknown: boolean;
  lambdaArity: number | undefined;
}

export interface Signature {
  returns: WrittenType | undefined;
  parameters: WrittenParameter[];
  isVarargs: boolean;
}

/** The names in a table's key, such as `"E get|at(int)"`. A constructor's key has one empty name. */
export function namesIn(key: string): string[] {
  const head = key.slice(0, key.indexOf("("));
  return head.slice(head.lastIndexOf(" ") + 1).split("|");
}

const signatures = new Map<string, Signature>();

/** The tables outlive a run, so each of their keys is read once. */
export function parseSignature(key: string): Signature {
  const signature = signatures.get(key) ?? readSignature(key);
  signatures.set(key, signature);
  return signature;
}

/** Splits at the commas that are in no angle brackets. */
function listed(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const letter of text) {
    depth += letter === "<" ? 1 : letter === ">" ? -1 : 0;
    if (letter === "," && depth === 0) items.push("");
    else items[items.length - 1] += letter;
  }
  return items.filter((each) => each.trim() !== "");
}

function readType(text: string): WrittenType {
  const name = text.replace(/<.*>|\/\d|\?|\.\.\.|\s/g, "").replace(/.*\./, "");
  const inside = /<(.*)>/.exec(text)?.[1];
  return { name, typeArguments: inside ? listed(inside).map(readType) : [] };
}

function readSignature(key: string): Signature {
  const [, returns, list] = /^(?:([^(]*\S) +)?[\w$|]*\((.*)\)$/.exec(key) ?? [];
  if (list === undefined) throw new Error(`"${key}" is not a signature.`);
  const parameters = listed(list).map((each): WrittenParameter => {
    const arity = /\/(\d)/.exec(each)?.[1];
    const { name, typeArguments } = readType(each);
    return {
      type: name,
      typeArguments,
      acceptsUnknown: each.includes("?"),
      lambdaArity: arity === undefined ? undefined : Number(arity),
    };
  });
  const isVarargs = list.includes("...");
  return { returns: returns === undefined ? undefined : readType(returns), parameters, isVarargs };
}
