import type { Code } from "./code";
import { callInherited, callObject } from "./dispatch";
import { inFrame, invoke } from "./invoke";
import { callExtension } from "./lombok";
import { staticImports, typeNamed } from "./names";
import { chooseOverload } from "./overloads";
import type { Run } from "./run";
import type { Scope } from "./scope";
import { forgetEffects } from "./skipping";
import { Lambda, LibraryObject, orUnknown, TypeName, Unknown, UNKNOWN, type Value } from "./values";

/** Calls that cannot change what a demo shows. */
const UNSEEN = /^(System\.(out|err)|log|logger|LOG|LOGGER)\./;
/** Methods that by convention never return null. */
const MAKES =
  /^(now|of|parse|from|create|valueOf|getInstance|getCurrent|random|plus|minus|with|at[A-Z]|to[A-Z]|for[A-Z]|between|format)/;

export function evaluateCall(run: Run, code: Code, scope: Scope): Value {
  const object = code.field("object");
  const receiver = object && run.evaluate(object, scope);
  const args = code.arguments.map((argument) => run.evaluate(argument, scope));
  const { name } = code;
  if (run.frame) run.frame.site = code;
  let result: Value | undefined;
  if (!object) result = callUnqualified(run, name, args, scope);
  else if (object.type === "super" || object.text.endsWith(".super"))
    result = callSuper(run, name, args, scope);
  else {
    result = callExtension(run, scope, name, [receiver, ...args]);
    if (result === undefined) result = run.tryCall(receiver, name, args);
  }
  if (result !== undefined) return result;
  const statement = run.frame?.statement;
  const forEffect =
    statement === code ||
    (statement?.type === "expression_statement" && statement.parts[0] === code);
  if (forEffect && (run.trial || !UNSEEN.test(code.text)))
    missEffect(run, name, receiver, args, scope);
  return unknownResult(receiver, name);
}

function missEffect(
  run: Run,
  name: string,
  receiver: Value,
  args: readonly Value[],
  scope: Scope,
): void {
  for (const argument of args) {
    if (
      argument instanceof LibraryObject &&
      receiver instanceof TypeName &&
      run.mayChange(argument)
    )
      argument.forget();
    if (argument instanceof Lambda && argument.written && /^(forEach|ifPresent)/.test(name)) {
      forgetEffects(run, argument.written.code, argument.written.scope);
    }
  }
  if (receiver instanceof LibraryObject && run.mayChange(receiver)) receiver.forget();
  const involvesModel = [receiver, ...args].some((value) => value instanceof LibraryObject);
  if (run.trial || run.isDemoCode(scope) || involvesModel || name === "forEach") {
    run.skip(
      receiver instanceof Unknown
        ? `${name}() is called on something that is not known.`
        : `The preview does not know what ${name}() does.`,
    );
  }
}

function unknownResult(receiver: Value, name: string): Unknown {
  if (!MAKES.test(name)) return UNKNOWN;
  if (/^(toString|format)$/.test(name)) return new Unknown("String", "object");

  if (receiver instanceof TypeName) return new Unknown(receiver.name, "object");
  const keepsType = receiver instanceof Unknown && /^(plus|minus|with)/.test(name);
  return new Unknown(keepsType ? receiver.type : null, "object");
}

function callUnqualified(
  run: Run,
  name: string,
  args: readonly Value[],
  start: Scope,
): Value | undefined {
  for (let scope: Scope | null = start; scope; scope = scope.enclosing) {
    const { self, model } = scope;
    // A private method is not overridden by a subclass's of the same name.
    const own =
      self?.model === model
        ? undefined
        : model.members.methods.get(name)?.filter((method) => method.isPrivate);
    const hidden = own && chooseOverload(run, own, args);
    if (hidden) return invoke(run, hidden, self, args);
    const result = self
      ? callObject(run, self, name, args)
      : run.tryCall(new TypeName(model.name, model), name, args);
    if (result !== undefined) return result;
  }
  for (const owner of staticImports(name, start)) {
    const result = run.tryCall(owner, name, args);
    if (result !== undefined) return result;
  }
  return undefined;
}

function callSuper(
  run: Run,
  name: string,
  args: readonly Value[],
  { self, model }: Scope,
): Value | undefined {
  if (!self) return undefined;
  const inherited = model.findMethods(name).filter((method) => method.owner !== model);
  const method = chooseOverload(run, inherited, args);
  return method ? invoke(run, method, self, args) : callInherited(run, self, name, args);
}

export function methodReference(run: Run, code: Code, scope: Scope): Value {
  const [left] = code.parts;
  if (!left) return UNKNOWN;
  const name = /[\w$]*$/.exec(code.text.slice(-200))?.[0] ?? "";
  const target = left.type.includes("type")
    ? typeNamed(left.dottedName, scope)
    : run.evaluate(left, scope);
  const call = (args: readonly Value[]): Value => {
    if (target instanceof TypeName && name === "new") return run.construct(target, args, scope);
    let result =
      left.type === "super" ? callSuper(run, name, args, scope) : run.tryCall(target, name, args);
    if (result === undefined && target instanceof TypeName && !target.literal) {
      result = run.tryCall(orUnknown(args[0]), name, args.slice(1));
    }
    if (result === undefined && run.trial) run.trial.needsLive = true;
    return orUnknown(result);
  };
  return new Lambda((args) => inFrame(run, scope, code, () => call(args)), {
    code,
    scope,
    arity: null,
  });
}
