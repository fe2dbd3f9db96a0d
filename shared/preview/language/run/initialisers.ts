import { SourceClass } from "../classes/source-class";
import { GiveUp, Thrown } from "../values/signals";
import { JavaThrowable, Unknown, type EnumConstant, type JavaObject } from "../values/value";
import { compileConstruction } from "./calls";
import { Frame, type Engine } from "./frame";
import { allocateObject } from "./instances";
import { doubtUnset } from "./parts";
import { Runnable } from "./routines";

/** JLS 8.9.1 */
function makeConstants(vm: Engine, owner: SourceClass): void {
  owner.declaration.members().constants.forEach((declaration, ordinal) => {
    const [node, body] = vm.typer.enumConstant(owner, declaration);
    const constant = allocateObject(vm, node.anonymous ?? owner) as EnumConstant;
    owner.constants.push(Object.assign(constant, { name: declaration.name, ordinal }));
    const frame = new Frame(vm, body, null, [], undefined);
    vm.journal.enter(frame);
    try {
      vm.attempt(() => compileConstruction(vm, node, node.anonymous)(frame, () => constant));
    } finally {
      vm.journal.leave(frame);
    }
  });
}

/** JLS 12.4.2, step 11 */
function asError(vm: Engine, thrown: Thrown): Thrown {
  const { throwable } = thrown;
  if (vm.isInstance(throwable, "java.lang.Error")) return thrown;
  const error = new JavaThrowable("java.lang.ExceptionInInitializerError", null, throwable);
  return new Thrown(Object.assign(error, { trace: throwable.trace, calls: throwable.calls }));
}

/** JLS 12.4.2 */
export function initialiseClass(vm: Engine, type: SourceClass): void {
  const { superclass } = type;
  if (superclass instanceof SourceClass) vm.initialise(superclass);
  const run = (): void => {
    makeConstants(vm, type);
    new Runnable(vm, vm.typer.initialisers(type, true)).run(null, []);
  };
  try {
    // A library sets up much that a demo never reads. What is lost is reported where it is read.
    if (type.isFromLibrary) vm.journal.quietly(run);
    else run();
  } catch (error) {
    const reason = `The class ${type.simpleName} was not set up to its end.`;
    doubtUnset(
      type,
      null,
      new Unknown(error instanceof GiveUp ? error.message : reason, vm.trace()[0]),
    );
    if (!(error instanceof GiveUp)) throw error instanceof Thrown ? asError(vm, error) : error;
  }
}

/** What each new object of a class runs after its superclass's constructor (JLS 12.5). */
export function objectInitialiser(
  vm: Engine,
  type: SourceClass,
): ((self: JavaObject) => void) | null {
  const routine = vm.typer.initialisers(type, false);
  if (routine.code().length === 0) return null;
  const runnable = new Runnable(vm, routine);
  return (self) => void runnable.run(self, runnable.newLocals());
}
