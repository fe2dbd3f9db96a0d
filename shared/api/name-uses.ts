import type { JavaFile } from "../java/java-file";
import { FileTyping } from "../preview/language/analysis/file-typing";
import type { LoadedClass } from "../preview/language/classes/loaded-class";
import type { Callable, StaticType } from "../preview/language/classes/runtime";
import { SourceClass } from "../preview/language/classes/source-class";
import { SourceMethod } from "../preview/language/classes/source-members";
import { extensionsIn } from "../preview/language/lombok/extensions";
import type { Interpreter } from "../preview/language/run/interpreter";
import type { Expression, Offset } from "../preview/language/syntax/ast";
import { classWritten, staticImports } from "../preview/language/types/names";
import type { Observer, Scope } from "../preview/language/types/scope";
import type { Invocation, Typed } from "../preview/language/types/typed-tree";
import type { ApiClass, ApiMember, NameUse } from "./types";

export type FindClass = (type: LoadedClass) => ApiClass | undefined;

/** Where a file names the add-on's classes and members, as its static types tell. */
export function nameUses(runtime: Interpreter, file: JavaFile, find: FindClass): NameUse[] {
  const finder = new NameFinder(runtime, file, find);
  finder.typeAll(file);
  return [...finder.uses.values()].toSorted((a, b) => a.line - b.line);
}

class NameFinder extends FileTyping implements Observer {
  readonly uses = new Map<string, NameUse>();
  private readonly lineEnds: number[];

  constructor(
    runtime: Interpreter,
    private readonly file: JavaFile,
    private readonly find: FindClass,
  ) {
    super(runtime);
    this.lineEnds = Array.from(file.text.matchAll(/\n|$/g), ({ index }) => index);
  }

  /** To override a method, or to call `super(…)`, is to use it. */
  override class(type: SourceClass): void {
    super.class(type);
    this.later(() => {
      for (const { name, takes, site, declaration } of type.declaredMethods) {
        const line = this.lineNaming(name, site.line);
        const inherited = type.ancestry.slice(1).flatMap((each) => each.ownMethods(name));
        if (type.declaration.members().methods.includes(declaration))
          this.callables(line, name, fitting(inherited, takes.length));
      }
      for (const constructor of type.constructors) {
        const call = this.typer.method(constructor).code()[0];
        if (call?.kind === "construct")
          this.invoked(
            call.site.line,
            call.isThis ? "this" : "super",
            call,
            call.of.initialisers(),
          );
      }
    });
  }

  type: Observer["type"] = (node, resolved, scope) => {
    if (!this.isHere(scope)) return;
    if (!node.variable)
      this.named(this.lineAt(node.at), resolved.type.componentType ?? resolved.type);
    for (const each of node.typeArguments) scope.resolve(each);
  };

  expression(node: Expression, typed: Typed, scope: Scope): void {
    if (!this.isHere(scope)) return;
    const named = "object" in node && node.object ? classWritten(scope, node.object) : undefined;
    if (node.kind === "new" && typed.kind === "new")
      this.invoked(this.lineAt(node.type.at), typed.of.simpleName, typed, typed.of.initialisers());
    if (node.kind === "call" && typed.kind === "call") {
      const on = typed.of ?? typed.receiver?.type?.type;
      const line = this.lineAt(node.at);
      this.invoked(line, node.name, typed, on?.methods(node.name) ?? []);
      const extensions = (typed.receiver && node.object ? extensionsIn(scope.owner) : [])
        .flatMap((each) => each.methods(node.name))
        .filter(({ takes }) => !on || takes[0]?.types.some((type) => on.isSubclassOf(type)));
      this.callables(line, node.name, fitting(extensions, node.args.length + 1));
    }
    if (node.kind === "reference" && typed.kind === "reference") {
      const on = typed.of ?? typed.receiver?.type?.type;
      const all = (node.name === "new" ? on?.initialisers() : on?.methods(node.name)) ?? [];
      this.callables(this.lineNaming(node.name, node.site.line), node.name, all);
    }
    if (node.kind === "field") {
      const holder = named ?? (typed.kind === "field" ? typed.object?.type?.type : undefined);
      this.field(this.lineAt(node.at), node.name, holder ? [holder] : []);
    }
    if (node.kind === "name" && (typed.kind === "field" || typed.kind === "constant")) {
      const around = scope.levels.map((level) => level.scope.owner);
      const holder = [...around, ...staticImports(scope, node.name)].find((type) =>
        type.slot(node.name),
      );
      this.field(this.lineAt(node.at), node.name, holder ? [holder] : []);
    }
    if (named && "object" in node && node.object && "at" in node.object)
      this.named(this.lineAt(node.object.at), named);
  }

  /** Where the static types leave the choice to the run, each overload that may fit counts. */
  private invoked(
    line: number | undefined,
    word: string,
    { choice, args }: Invocation,
    overloads: readonly Callable[],
  ): void {
    const called = choice ? [choice.method] : fitting(overloads, args.length);
    this.callables(line, word, called);
    if (called.length === 1 && called[0] instanceof SourceMethod) typeLambdas(called[0], args);
  }

  private callables(line: number | undefined, word: string, all: readonly Callable[]): void {
    for (const callable of all) {
      const { owner, declaration, takes } = callable;
      const found = this.find(owner);
      if (!found || !declaration || !(owner instanceof SourceClass)) continue;
      if (declaration.modifiers.has("private")) continue;
      const isConstructor = owner.initialisers().includes(callable);
      const names = declaration.parameters.map(({ name }) => name).join();
      const member = found.members.find(
        (each) =>
          (isConstructor ? each.kind === "constructor" : each.name === callable.name) &&
          each.parameters?.length === takes.length &&
          each.parameters.map(({ name }) => name).join() === names &&
          each.line >= declaration.site.line,
      );
      if (member) this.add(line, word, found, member);
    }
  }

  private field(line: number | undefined, word: string, holders: readonly LoadedClass[]): void {
    for (const type of holders.flatMap(({ ancestry }) => ancestry)) {
      const found = this.find(type);
      const member = found?.members.find(({ id }) => id === word);
      if (found && member) return this.add(line, word, found, member);
    }
  }

  private named(line: number | undefined, type: LoadedClass): void {
    const found = this.find(type);
    if (found) this.add(line, type.simpleName, found, null);
  }

  private add(
    line: number | undefined,
    word: string,
    of: ApiClass,
    member: ApiMember | null,
  ): void {
    if (line === undefined) return;
    const use = { line, word, className: of.className, member: member?.id ?? null };
    this.uses.set(JSON.stringify(use), use);
  }

  /** Typing a constant may lead into another file. */
  private isHere(scope: Scope): boolean {
    return scope.owner.site.path === this.file.path;
  }

  private lineAt(offset: Offset | undefined): number | undefined {
    return offset === undefined ? undefined : this.lineEnds.findIndex((end) => end >= offset) + 1;
  }

  /** A declaration starts at its annotations, and a reference at what stands before `::`. */
  private lineNaming(name: string, from: number): number {
    const at = this.file.text.indexOf(name, this.lineEnds[from - 2] ?? 0);
    return this.lineAt(at < 0 ? undefined : at) ?? from;
  }
}

/**
 * Flow's tables name no type variables, so a listener's parameter has no static type. Its interfaces
 * all take their first type arguments, as `ComponentEventListener<E>` does.
 */
function typeLambdas({ parameters }: SourceMethod, args: readonly Typed[]): void {
  for (const [index, arg] of args.entries()) {
    const wanted: StaticType | undefined = parameters[index];
    const { type, typeArguments = [] } = wanted ?? {};
    if (arg.kind !== "lambda" || !type?.name.startsWith("com.vaadin.")) continue;
    if (arg.given?.some((each) => each && !each.isOpen)) continue;
    arg.given = typeArguments.slice(0, arg.arity).map((each) => each.lower ?? each);
  }
}

function fitting(overloads: readonly Callable[], count: number): Callable[] {
  return overloads.filter(({ takes, isVarargs }) =>
    isVarargs ? count >= takes.length - 1 : count === takes.length,
  );
}
