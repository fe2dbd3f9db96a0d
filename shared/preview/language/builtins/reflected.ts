import { SourceConstructor } from "../classes/source-members";
import type { Annotated, Member } from "../values/java-class";
import { JavaObject } from "../values/value";

/** A `Field`, a `Method` and so on. */
export class Reflected<Of extends Annotated> extends JavaObject {
  isAccessible = false;

  constructor(
    kind: string,
    readonly of: Of,
  ) {
    super(`java.lang.reflect.${kind}`);
  }
}

export function reflect(member: Member): Reflected<Member> {
  const kind =
    member instanceof SourceConstructor ? "Constructor" : "invoke" in member ? "Method" : "Field";
  return new Reflected(kind, member);
}
