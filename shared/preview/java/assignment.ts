import { itemsOf, Sequence } from "../jdk/sequence";
import type { Code } from "./code";
import { findVariable, memberSlot, type Slot } from "./names";
import { binary } from "./operators";
import type { Run } from "./run";
import type { Scope } from "./scope";
import { orUnknown, UNKNOWN, type Value } from "./values";

export function slotOf(run: Run, code: Code | null | undefined, scope: Scope): Slot | undefined {
  if (code?.type === "identifier") return findVariable(run, code.text, scope);
  if (code?.type === "field_access") {
    const owner = run.evaluate(code.field("object"), scope);
    return memberSlot(run, owner, code.field("field")?.text ?? "", scope);
  }
  if (code?.type !== "array_access") return undefined;
  const array = run.evaluate(code.field("array"), scope);
  const index = run.evaluate(code.field("index"), scope);
  if (!(array instanceof Sequence)) return undefined;
  return {
    read: () => orUnknown(typeof index === "number" ? itemsOf(array)?.[index] : undefined),
    write: (value) => void run.call(array, "set", index, value),
  };
}

export function assign(run: Run, code: Code, scope: Scope): Value {
  const slot = slotOf(run, code.field("left"), scope);
  const operator = code.field("operator")?.text.slice(0, -1) ?? "";
  const before = operator === "" ? null : orUnknown(slot?.read());
  const right = run.evaluate(code.field("right"), scope);
  const value = operator === "" ? right : binary(run, operator, before, right);
  slot?.write(value);
  return value;
}

/** `++` and `--`. */
export function update(run: Run, code: Code, scope: Scope): Value {
  const slot = slotOf(run, code.parts[0], scope);
  if (!slot) return UNKNOWN;
  const before = slot.read();
  const after = binary(run, /^\+\+|\+\+$/.test(code.text) ? "+" : "-", before, 1);
  slot.write(after);
  return /^[+-]/.test(code.text) ? slot.read() : before;
}
