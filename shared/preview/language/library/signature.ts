export interface WrittenParameter {
  /** A simple name, with `[]` for an array. For `X...` it is `X`. */
  type: string;
  acceptsUnknown: boolean;
  lambdaArity: number | undefined;
}

export interface Signature {
  returns: string | undefined;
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

function readSignature(key: string): Signature {
  const [, returns, list] = /^(?:(\S+) +)?[\w$|]*\((.*)\)$/.exec(key) ?? [];
  if (list === undefined) throw new Error(`"${key}" is not a signature.`);
  const parameters = list
    .split(",")
    .filter((each) => each.trim() !== "")
    .map((each): WrittenParameter => {
      const arity = /\/(\d)/.exec(each)?.[1];
      return {
        type: each.replace(/\/\d|\?|\.\.\.|\s/g, "").replace(/.*\./, ""),
        acceptsUnknown: each.includes("?"),
        lambdaArity: arity === undefined ? undefined : Number(arity),
      };
    });
  return { returns, parameters, isVarargs: list.includes("...") };
}
