import type { Runtime, StaticType } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import { SourceConstructor, type SourceField, type SourceMethod } from "../classes/source-members";
import type { ClassDeclaration, ConstantDeclaration, Expression, Statement } from "../syntax/ast";
import { once } from "../syntax/reader";
import type { Site } from "../values/machine";
import type { Known } from "../values/value";
import { typeAnonymous, typeConstruction } from "./calls";
import { typeExpression } from "./expressions";
import { STRING, type Type } from "./generics";
import { fieldOf, levelNamed, selfAt } from "./names";
import { constantAs } from "./operations";
import { HERE, Scope, type Observer, type Typing } from "./scope";
import { blockOf, typeConstruct, typeStatements } from "./statements";
import type { Body, Routine, Typed, TypedOf, TypedStatement } from "./typed-tree";

function mayBeConstant(node: Expression): boolean {
  switch (node.kind) {
    case "field":
      return mayBeConstant(node.object);
    case "unary":
    case "cast":
      return mayBeConstant(node.operand);
    case "binary":
      return mayBeConstant(node.left) && mayBeConstant(node.right);
    case "conditional":
      return [node.condition, node.yes, node.no].every(mayBeConstant);
    default:
      return node.kind === "literal" || node.kind === "name";
  }
}

function assignment(scope: Scope, field: SourceField, value: Typed): TypedStatement {
  const self = field.isStatic ? undefined : selfAt(levelNamed(scope, undefined));
  const target = fieldOf(self, field.name, field);
  const assigned = {
    kind: "assign",
    operator: "",
    target,
    value,
    givesOld: false,
    type: target.type,
  } as const;
  return { kind: "expression", value: assigned, site: field.site };
}

/**
 * Does what javac does before it writes code: resolves names, works out static types and chooses
 * overloads. It runs no Java, and does each piece of code once, when it is first asked for.
 */
export class Typer implements Typing {
  private readonly methods = new Map<SourceMethod, Routine>();
  private readonly surroundings = new Map<SourceClass, Scope>();
  private readonly constants = new Map<SourceField, Known | undefined>();

  constructor(
    readonly runtime: Runtime,
    readonly observer?: Observer,
  ) {}

  expression(node: Expression, scope: Scope, expected?: Type): Typed {
    const typed = typeExpression(node, scope, expected);
    this.observer?.expression?.(node, typed, scope);
    return typed;
  }

  statements(nodes: readonly Statement[], scope: Scope): [TypedStatement[], Scope] {
    return typeStatements(nodes, scope);
  }

  later<Result>(work: () => Result): () => Result {
    const lazy = once(work);
    this.observer?.later(lazy);
    return lazy;
  }

  declareClass(declaration: ClassDeclaration, scope: Scope, base?: StaticType): SourceClass {
    const type = this.runtime.declare(declaration, scope.owner, {
      localTypes: scope.localTypes,
      base,
    });
    this.surroundings.set(type, scope);
    this.observer?.class?.(type);
    return type;
  }

  scopeAround(type: SourceClass): Scope | undefined {
    const { outer } = type.nesting;
    return this.surroundings.get(type) ?? (outer && this.scopeIn(outer, "", false));
  }

  /** The value of a constant variable (JLS 4.12.4). */
  constantOf(field: SourceField): Known | undefined {
    if (this.constants.has(field)) return this.constants.get(field);
    // Set first, since two constants can name each other.
    this.constants.set(field, undefined);
    const { name, dimensions } = field.declaration.type;
    const mayBe = dimensions === 0 && (/^[a-z]+$/.test(name) || STRING.endsWith(name));
    const initial = mayBe ? field.fixedValue : undefined;
    if (!initial || !mayBeConstant(initial)) return undefined;
    const value = constantAs(
      this.scopeIn(field.owner, "", field.isStatic).type(initial),
      field.staticType,
    );
    this.constants.set(field, value);
    return value;
  }

  /** The start of code that stands directly in a class. */
  scopeIn(
    owner: SourceClass,
    name: string,
    isStatic: boolean,
    site: Site = owner.site,
    returns?: Type,
  ): Scope {
    const body: Body = { owner, name, site, isStatic, returns, size: 0 };
    return new Scope(this, body);
  }

  method(method: SourceMethod): Routine {
    let routine = this.methods.get(method);
    if (!routine) this.methods.set(method, (routine = this.typeMethod(method)));
    return routine;
  }

  /** The first values of fields, and the blocks, in the order in which they run (JLS 12.4.2, 12.5). */
  initialisers(owner: SourceClass, isStatic: boolean): Routine {
    const scope = this.scopeIn(owner, isStatic ? "<clinit>" : "<init>", isStatic);
    const { initialisers } = owner.declaration.members();
    const fields = new Map(owner.declaredFields.map((field) => [field.declaration, field]));
    const generated = [...fields.keys()].filter((each) => !initialisers.includes(each));
    const code = this.later(() =>
      [...generated, ...initialisers].flatMap((each): TypedStatement | [] => {
        if ("body" in each)
          return each.isStatic === isStatic
            ? { kind: "block", body: blockOf(each.body(), scope), site: each.body().site }
            : [];
        const field = fields.get(each);
        if (!field || field.isStatic !== isStatic || field.isLazy || !each.value) return [];
        return assignment(scope, field, scope.type(each.value(), field.staticType));
      }),
    );
    return { body: scope.body, parameters: [], code };
  }

  /** JLS 8.9.1 */
  enumConstant(
    owner: SourceClass,
    { args, body, site }: ConstantDeclaration,
  ): [TypedOf<"new">, Body] {
    const scope = this.scopeIn(owner, "<clinit>", true, site);
    const made = body
      ? typeAnonymous(scope, owner.use, args, body)
      : {
          ...typeConstruction(scope, owner.use, args, undefined),
          kind: "new",
          anonymous: undefined,
        };
    return [made as TypedOf<"new">, scope.body];
  }

  private typeMethod(method: SourceMethod): Routine {
    const { owner, site, declaration } = method;
    const isConstructor = method instanceof SourceConstructor;
    const name = isConstructor ? "<init>" : method.name;
    const start = this.scopeIn(owner, name, method.modifiers.has("static"), site, method.result);
    const parameters = declaration.parameters.map((each) =>
      start.newVariable(each.name, start.resolve(each.type)),
    );
    const scope = start.with(...parameters);
    const code = this.later((): TypedStatement[] => {
      const written = declaration.body?.().statements ?? [];
      const [statements] = typeStatements(written, scope);
      // JLS 8.8.7
      if (isConstructor && !written.some(({ kind }) => kind === "construct"))
        statements.unshift({ ...typeConstruct(scope, false, []), site });
      // JLS 8.10.4.2
      if (declaration.isCompact)
        owner.instanceFields.forEach((field, index) => {
          const variable = parameters[index];
          if (variable)
            statements.push(
              assignment(scope, field, {
                kind: "local",
                variable,
                route: HERE,
                type: variable.type,
              }),
            );
        });
      return statements;
    });
    return { body: scope.body, parameters, code };
  }
}
