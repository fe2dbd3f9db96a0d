import type { LoadedClass } from "../classes/loaded-class";
import { signaturesOf } from "../types/signatures";
import type { TypedOf } from "../types/typed-tree";
import { mayTake } from "./real-arguments";
import { realMembers, recordedName, type Vaadin } from "./recorded";

type Target = Pick<TypedOf<"call">, "receiver" | "of">;

/** What a table says of a result holds only where the real method says the same, or says nothing. */
function resultOf(call: TypedOf<"call">, vaadin: Vaadin): LoadedClass | undefined {
  const said = call.type && !call.type.isOpen && !call.type.union ? call.type.type : undefined;
  const exact = searchedClass(call, vaadin);
  const owner = exact ?? call.receiver?.type?.type;
  if (!owner || said?.origin === "source") return said;
  const signatures = signaturesOf(owner, call.name);
  const written = signatures.filter((each) => each.owner.origin === "source");
  if (written.length > 0) return written.length === signatures.length ? said : undefined;
  const overloads = (realMembers(owner, vaadin)?.methods ?? []).filter(
    (each) => each.name === call.name && mayTake(each, call.args),
  );
  const [result, ...others] = new Set(overloads.map((each) => each.result));
  if (result === undefined || others.length > 0) return undefined;
  if (result === "") return said;
  // A subclass of the owner may narrow the result, so this needs the owner's own type.
  const name = exact && recordedName(result);
  return name ? owner.runtime.classNamed(name) : undefined;
}

/** The class in which javac looks for a method, if that is known exactly (JLS 15.12.1). */
export function searchedClass({ receiver, of }: Target, vaadin: Vaadin): LoadedClass | undefined {
  if (of) return of;
  const use = receiver?.type;
  const plain = use && !use.isOpen && !use.union ? use.type : undefined;
  const found = receiver?.kind === "call" ? resultOf(receiver, vaadin) : plain;
  return found?.kind === "primitive" ? undefined : found;
}
