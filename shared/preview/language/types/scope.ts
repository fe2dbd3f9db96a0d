import type { LocalTypes, Runtime, StaticType } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import type { SourceField } from "../classes/source-members";
import type { ClassDeclaration, Expression, Statement, TypeNode } from "../syntax/ast";
import type { Known } from "../values/value";
import type { Type } from "./generics";
import type { Body, Route, Typed, TypedStatement, Variable } from "./typed-tree";

/** Hears of all code as it is typed. With one, nothing is left for later. */
export interface Observer {
  expression?(node: Expression, typed: Typed, scope: Scope): void;
  type?(node: TypeNode, resolved: StaticType, scope: Scope): void;
  class?(type: SourceClass): void;
  /** Work that is put off until a run needs it. */
  later(work: () => unknown): void;
}

/** The typing, as its own parts see it. They call each other through it. */
export interface Typing {
  readonly runtime: Runtime;
  readonly observer?: Observer;
  expression(node: Expression, scope: Scope, expected?: Type): Typed;
  /** Gives the scope after them too. */
  statements(nodes: readonly Statement[], scope: Scope): [TypedStatement[], Scope];
  later<Result>(work: () => Result): () => Result;
  /** A local or an anonymous class. `scope` is what its code sees around it. */
  declareClass(declaration: ClassDeclaration, scope: Scope, base?: StaticType): SourceClass;
  scopeAround(type: SourceClass): Scope | undefined;
  constantOf(field: SourceField): Known | undefined;
}

/** One of the bodies around a piece of code. */
export interface Level {
  readonly scope: Scope;
  readonly route: Route;
  /** Whether an object of its class can be reached from the code (JLS 8.1.3). */
  readonly hasSelf: boolean;
}

export const HERE: Route = { classes: [], lambdas: 0 };

/** What a name can mean at one place in a body (JLS 6.3). A declaration makes a new scope. */
export class Scope {
  constructor(
    readonly typing: Typing,
    readonly body: Body,
    /** For a lambda's body: the scope in which the lambda is written. */
    readonly around?: Scope,
    readonly localTypes: LocalTypes = around?.localTypes ?? new Map(),
    readonly variable?: Variable,
    readonly before?: Scope,
  ) {}

  get owner(): SourceClass {
    return this.body.owner;
  }

  get runtime(): Runtime {
    return this.typing.runtime;
  }

  /** From the innermost outwards. */
  get levels(): Level[] {
    const levels: Level[] = [];
    let level: Level | undefined = { scope: this, route: HERE, hasSelf: !this.body.isStatic };
    for (; level; level = outwards(level)) levels.push(level);
    return levels;
  }

  newVariable(name: string, type: Type, constant?: Known): Variable {
    const slot = this.body.size++;
    return { name, type, slot, typeSlot: type ? undefined : this.body.size++, constant };
  }

  with(...variables: readonly Variable[]): Scope {
    return variables.reduce<Scope>(
      (before, each) =>
        new Scope(this.typing, this.body, this.around, this.localTypes, each, before),
      this,
    );
  }

  withClass(type: SourceClass): Scope {
    const localTypes = new Map(this.localTypes).set(type.simpleName, type);
    return new Scope(this.typing, this.body, this.around, localTypes, this.variable, this.before);
  }

  /** Among those of its own body. */
  find(name: string): Variable | undefined {
    let { variable, before } = this;
    while (variable && variable.name !== name)
      [variable, before] = [before?.variable, before?.before];
    return variable;
  }

  type(node: Expression, expected?: Type): Typed {
    return this.typing.expression(node, this, expected);
  }

  resolve(node: TypeNode): StaticType {
    const resolved = this.runtime.resolve(node, this.owner, false, this.localTypes);
    this.typing.observer?.type?.(node, resolved, this);
    return resolved;
  }
}

function outwards({ scope, route: { classes, lambdas }, hasSelf }: Level): Level | undefined {
  const { around, owner, typing } = scope;
  if (around) return { scope: around, route: { classes, lambdas: lambdas + 1 }, hasSelf };
  const outer = typing.scopeAround(owner);
  return (
    outer && {
      scope: outer,
      route: { classes: [...classes, owner], lambdas: 0 },
      hasSelf: hasSelf && owner.isInner && !outer.body.isStatic,
    }
  );
}
