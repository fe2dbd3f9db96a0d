import type { Methods } from "../../language/library/native-class";
import { JavaObject, type Value } from "../../language/values/value";

/** An object that only answers getters, such as a plain event. */
export class Facts extends JavaObject {
  constructor(
    className: string,
    /** By the getter's name. */
    readonly facts: Record<string, Value> = {},
  ) {
    super(className);
  }
}

/** Methods that give the fact of their name, by signatures such as `"int getWidth()"`. */
export function getters(...signatures: string[]): Methods<Facts> {
  const read: Methods<Facts>[string] = ({ self, name }) => self.facts[name] ?? null;
  return Object.fromEntries(signatures.map((signature) => [signature, read]));
}
