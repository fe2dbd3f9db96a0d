import type { JavaFile } from "../../../java/java-file";
import type { JavaIndex } from "../../../java/java-index";
import { BUILT_INS } from "../builtins";
import { SourceClass } from "../classes/source-class";
import type { NativeClass } from "../library/native-class";
import { Interpreter } from "../run/interpreter";
import type { Observer } from "../types/scope";
import { Typer } from "../types/typer";

/** Knows the classes as the file at `from` sees them. It is never asked to run anything. */
export function idleRuntime(
  java: JavaIndex,
  library: readonly NativeClass[],
  from: string,
): Interpreter {
  const surroundings = { now: 0, seed: 0 };
  return new Interpreter({ java, library: [...BUILT_INS, ...library], surroundings, from });
}

/** Types all the code of one file, also what never runs. A subclass observes it. */
export class FileTyping implements Observer {
  protected readonly typer: Typer;
  private readonly pending: (() => unknown)[] = [];

  constructor(private readonly runtime: Interpreter) {
    this.typer = new Typer(runtime, this);
  }

  typeAll(file: JavaFile): void {
    for (const each of file.types) {
      const type = this.runtime.loader.ofType(each);
      if (type instanceof SourceClass && !type.tabled) this.class(type);
    }
    for (const work of this.pending) work();
  }

  later(work: () => unknown): void {
    this.pending.push(work);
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
}
