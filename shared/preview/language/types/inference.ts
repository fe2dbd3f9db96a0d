import type { Runtime, StaticType } from "../classes/runtime";
import {
  asSupertype,
  boxed,
  elementOf,
  someReference,
  substitute,
  upperBound,
  type Bindings,
  type Type,
} from "./generics";

/** Works out the type arguments of one call from what it is given (JLS 18, in outline). */
export class Inference {
  /** The types that a variable must hold. */
  private readonly lower = new Map<string, StaticType[]>();
  /** A type that must hold it. It counts where nothing else tells. */
  private readonly upper = new Map<string, StaticType>();

  constructor(
    private readonly runtime: Runtime,
    private readonly infers: (variable: string) => boolean,
    /** For all other variables. */
    private readonly others: Bindings,
  ) {}

  /** As far as it is known by now (JLS 18.4). */
  resolved(type: StaticType): StaticType {
    return substitute(type, (use) => {
      const name = use.variable ?? "";
      if (!this.infers(name)) return this.others(use);
      return upperBound(this.lower.get(name) ?? []) ?? this.upper.get(name);
    });
  }

  /** Whether a type names a variable that is being inferred. */
  mentions(type: Type): boolean {
    if (!type) return false;
    if (type.variable !== undefined) return this.infers(type.variable);
    return this.mentions(type.lower) || type.typeArguments.some((each) => this.mentions(each));
  }

  /** A value of the type `given` goes where `wanted` is declared (JLS 18.2). */
  pass(given: Type, wanted: Type, isWeak = false): void {
    if (!wanted || !this.mentions(wanted)) return;
    if (wanted.lower) return this.pass(given?.lower ?? given, wanted.lower, true);
    if (wanted.type.componentType) return this.pass(elementOf(given), elementOf(wanted), isWeak);
    if (wanted.variable !== undefined) return this.bound(wanted.variable, given, isWeak);
    const seen = given && asSupertype(given, wanted.type)?.typeArguments;
    const isComplete = seen?.length === wanted.typeArguments.length;
    wanted.typeArguments.forEach((each, index) =>
      this.pass(isComplete ? seen[index] : undefined, each, isWeak),
    );
  }

  /** The call's result goes where `expected` is declared (JLS 18.5.2.1). */
  expect(result: Type, expected: Type): void {
    if (!result || !expected || expected.isOpen || !this.mentions(result)) return;
    if (result.variable !== undefined) return this.pass(expected, result, true);
    const seen = asSupertype(result, expected.type)?.typeArguments;
    if (seen?.length !== expected.typeArguments.length) return;
    expected.typeArguments.forEach((each, index) => {
      const known = each.lower ?? each;
      if (!known.isOpen) this.pass(known, seen[index], each.isWildcard === true && !each.lower);
    });
  }

  private bound(variable: string, given: Type, isWeak: boolean): void {
    const type = given && given.type.name !== "void" ? boxed(given) : someReference(this.runtime);
    if (!isWeak) this.lower.set(variable, [...(this.lower.get(variable) ?? []), type]);
    else if (!type.isOpen && !this.upper.has(variable)) this.upper.set(variable, type);
  }
}
