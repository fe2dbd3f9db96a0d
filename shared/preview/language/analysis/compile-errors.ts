import type { JavaFile } from "../../../java/java-file";
import type { LoadedClass } from "../classes/loaded-class";
import type { SourceClass } from "../classes/source-class";
import type { NativeClass } from "../library/native-class";
import type { Interpreter } from "../run/interpreter";
import type { AnnotationNode, Expression, Offset } from "../syntax/ast";
import { classWritten } from "../types/names";
import type { Observer, Scope } from "../types/scope";
import type { Typed } from "../types/typed-tree";
import { checkClassName, type ClassPath, type Finding } from "./class-errors";
import { FileTyping, idleRuntime } from "./file-typing";
import {
  checkCall,
  checkConstruction,
  checkField,
  checkName,
  checkReference,
} from "./member-errors";

export interface CompileError extends Finding {
  line: number;
  /** Where the name starts in the file's text. */
  offset: Offset;
}

/** Types all the code of one file, and keeps what cannot compile. */
class Inspection extends FileTyping implements Observer {
  readonly findings = new Map<Offset, Finding>();
  private outermost: Scope | undefined;

  constructor(
    runtime: Interpreter,
    private readonly classPath: ClassPath,
    private readonly file: JavaFile,
  ) {
    super(runtime);
  }

  override class(type: SourceClass): void {
    super.class(type);
    this.later(() => {
      const scope = this.typer.scopeIn(type, "", true);
      const { constants, constructors, initialisers, methods } = type.declaration.members();
      const code = [...constructors, ...methods].flatMap((each) => [each, ...each.parameters]);
      for (const each of [type.declaration, ...constants, ...initialisers, ...code])
        if ("annotations" in each)
          for (const node of each.annotations) this.annotation(node, scope);
      this.outermost ??= scope;
    });
  }

  /** An import of a class that is gone is an error, also where nothing uses it. */
  unusedImports(): void {
    const { outermost, classPath, file } = this;
    const messages = new Set(Array.from(this.findings.values(), ({ message }) => message));
    for (const [name, imported] of file.imports.single) {
      if (!outermost || !/^[^A-Z]*\.[A-Z]\w*$/.test(imported)) continue;
      const { type } = outermost.resolve({ name, dimensions: 0, typeArguments: [] });
      const finding = checkClassName(classPath, outermost, name, type);
      const at = file.text.indexOf(`${imported};`);
      if (finding && at >= 0 && !messages.has(finding.message))
        this.findings.set(at + imported.length - name.length, finding);
    }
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
    if (node.kind === "reference" && typed.kind === "reference" && node.object.kind !== "type") {
      const finding = checkReference(typed, withVaadin);
      if (finding)
        this.report(scope, this.offsetOf("::", node.name, node.site.line), () => finding);
    }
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

  private annotation({ name, attributes, site }: AnnotationNode, scope: Scope): void {
    const at = this.offsetOf("@", name, site.line);
    if (at === undefined) return;
    scope.resolve({ name, dimensions: 0, typeArguments: [], at });
    const values = [...attributes().values()];
    for (const value of values.flatMap((each) => (each.kind === "array" ? each.items : each)))
      if (value.kind !== "annotation") scope.type(value);
  }

  /** Where a name stands after a sign, from a line on. Their nodes do not tell. */
  private offsetOf(sign: string, name: string, line: number): Offset | undefined {
    const { text } = this.file;
    let start = 0;
    for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
    const at = text.indexOf(sign + name, start);
    return at < 0 ? undefined : at + sign.length;
  }

  /** What stands before a dot may be a class or a package, which no variable needs to declare. */
  private qualifier(
    { object, kind }: Expression & { kind: "call" | "field" | "reference" },
    scope: Scope,
  ): void {
    if (object?.kind !== "name" || scope.owner.site.path !== this.file.path) return;
    if (kind === "field" || /^\p{Lu}/u.test(object.name)) this.findings.delete(object.at ?? -1);
    const named = classWritten(scope, object);
    if (named)
      this.report(scope, object.at, () =>
        checkClassName(this.classPath, scope, object.name, named),
      );
  }

  private report(scope: Scope, at: Offset | undefined, check: () => Finding | undefined): void {
    const finding =
      at !== undefined && scope.owner.site.path === this.file.path ? check() : undefined;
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
  const runtime = idleRuntime(java, library, path);
  // Code in one of Flow's packages also sees the members that are not recorded.
  const withVaadin = !file.packageName.startsWith("com.vaadin.flow.") && classPath.withVaadin;
  const inspection = new Inspection(runtime, { ...classPath, withVaadin }, file);
  inspection.typeAll(file);
  inspection.unusedImports();
  return [...inspection.findings]
    .toSorted(([a], [b]) => a - b)
    .map(([offset, finding]) => ({
      ...finding,
      offset,
      line: file.text.slice(0, offset).split("\n").length,
    }));
}
