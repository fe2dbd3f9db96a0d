import { BUILT_INS } from "../builtins";
import type { LoadedClass } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import type { NativeClass } from "../library/native-class";
import { Interpreter } from "../run/interpreter";
import type { Expression, Offset } from "../syntax/ast";
import { classWritten } from "../types/names";
import type { Observer, Scope } from "../types/scope";
import type { Typed } from "../types/typed-tree";
import { Typer } from "../types/typer";
import { checkClassName, type ClassPath, type Finding } from "./class-errors";
import { checkCall, checkConstruction, checkField, checkName } from "./member-errors";

export interface CompileError extends Finding {
  line: number;
  /** Where the name starts in the file's text. */
  offset: Offset;
}

/** Types all the code of one file, and keeps what cannot compile. */
class Inspection implements Observer {
  readonly findings = new Map<Offset, Finding>();
  private readonly pending: (() => unknown)[] = [];
  private readonly typer: Typer;

  constructor(
    runtime: Interpreter,
    private readonly classPath: ClassPath,
    private readonly path: string,
  ) {
    this.typer = new Typer(runtime, this);
  }

  later(work: () => unknown): void {
    this.pending.push(work);
  }

  finish(): void {
    for (const work of this.pending) work();
  }

  class(type: SourceClass): void {
    const { typer } = this;
    const { declaration } = type;
    this.later(() => {
      const scope = typer.scopeIn(type, "", true);
      const { constants, methods } = declaration.members();
      type.parents();
      const written = [
        declaration.superclass,
        ...declaration.interfaces,
        ...methods.map(({ returns }) => returns),
      ];
      for (const node of [...written, ...type.declaredFields.map((each) => each.declaration.type)])
        if (node) scope.resolve(node);
      for (const method of [...type.declaredMethods, ...type.constructors]) typer.method(method);
      for (const isStatic of [true, false]) typer.initialisers(type, isStatic);
      for (const constant of constants) typer.enumConstant(type, constant);
      for (const nested of declaration.nested().values())
        this.class(typer.runtime.declare(nested, type));
    });
  }

  type: Observer["type"] = (node, resolved, scope) => {
    let element: LoadedClass = resolved.type;
    while (element.componentType) element = element.componentType;
    this.report(scope, node.at, () => checkClassName(this.classPath, scope, node.name, element));
    for (const each of [...node.typeArguments, ...(node.lower ? [node.lower] : [])])
      scope.resolve(each);
  };

  expression(node: Expression, typed: Typed, scope: Scope): void {
    const { withVaadin = false } = this.classPath;
    if (node.kind === "new" && typed.kind === "new") {
      const { at } = node.type;
      if (!this.findings.has(at ?? -1))
        this.report(scope, at, () => checkConstruction(typed, withVaadin));
    }
    if (node.kind === "name" && typed.kind === "unknown")
      this.report(scope, node.at, () => checkName(scope, node.name, withVaadin));
    if (node.kind === "call" && typed.kind === "call")
      this.report(scope, node.at, () => checkCall(scope, typed, !node.object, withVaadin));
    if (node.kind === "field") {
      const holder =
        typed.kind === "unknown"
          ? typed.of?.use
          : typed.kind === "field" && !typed.slot
            ? typed.object?.type
            : undefined;
      this.report(scope, node.at, () => checkField(holder, node.name, withVaadin));
    }
    if (node.kind === "call" || node.kind === "field" || node.kind === "reference")
      this.qualifier(node, scope);
  }

  /** What stands before a dot may be a class or a package, which no variable needs to declare. */
  private qualifier(
    { object, kind }: Expression & { kind: "call" | "field" | "reference" },
    scope: Scope,
  ): void {
    if (object?.kind !== "name" || scope.owner.site.path !== this.path) return;
    if (kind === "field" || /^\p{Lu}/u.test(object.name)) this.findings.delete(object.at ?? -1);
    const named = classWritten(scope, object);
    if (named)
      this.report(scope, object.at, () =>
        checkClassName(this.classPath, scope, object.name, named),
      );
  }

  private report(scope: Scope, at: Offset | undefined, check: () => Finding | undefined): void {
    const finding = at !== undefined && scope.owner.site.path === this.path ? check() : undefined;
    if (at !== undefined && finding) this.findings.set(at, finding);
  }
}

/**
 * The names and calls of one source file that cannot compile, also in code that never runs. It runs
 * no Java. A file with a syntax error gives none, since the parser's guess at it would mislead.
 */
export function compileErrors(
  classPath: ClassPath,
  library: readonly NativeClass[],
  path: string,
): CompileError[] {
  const { java } = classPath;
  const file = java.file(path);
  if (!file || file.tree.rootNode.hasError) return [];
  const surroundings = { now: 0, seed: 0 };
  const runtime = new Interpreter({
    java,
    library: [...BUILT_INS, ...library],
    surroundings,
    from: path,
  });
  // Code in one of Flow's packages also sees the members that are not recorded.
  const withVaadin = classPath.withVaadin && !file.packageName.startsWith("com.vaadin.flow.");
  const inspection = new Inspection(runtime, { ...classPath, withVaadin }, path);
  for (const each of file.types) {
    const type = runtime.loader.ofType(each);
    if (type instanceof SourceClass && !type.tabled) inspection.class(type);
  }
  inspection.finish();
  return [...inspection.findings]
    .toSorted(([a], [b]) => a - b)
    .map(([offset, finding]) => ({
      ...finding,
      offset,
      line: file.text.slice(0, offset).split("\n").length,
    }));
}
