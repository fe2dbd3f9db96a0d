import type { StaticType } from "../classes/runtime";
import { SourceMethod } from "../classes/source-members";
import type { Expression } from "../syntax/ast";
import {
  isFinal,
  isFunction,
  parameterAt,
  select,
  waysToCall,
  type Applicable,
  type Candidate,
} from "./applicability";
import { bindingsOf, substitute, typeParametersOf, type Type } from "./generics";
import { Inference } from "./inference";
import type { Scope } from "./scope";
import { functionTypeOf, isAccessible, isWhollyKnown, type Signature } from "./signatures";
import type { Invocation, Typed } from "./typed-tree";

export interface TypedInvocation extends Invocation {
  type: Type;
  /** The first signature that may be meant. */
  first: Signature | undefined;
}

/** All that decides what a call or a `new` means, but for its arguments. */
export interface Call {
  scope: Scope;
  /** The type in which the signatures were found. */
  on: Type;
  signatures: readonly Signature[];
  /** The type that the code around it wants. */
  expected?: Type;
  typeArguments?: readonly StaticType[];
  /** For a diamond: the class with its own variables, which are then inferred too (JLS 15.9.3). */
  makes?: StaticType;
}

function infers({ makes }: Call, signature: Signature, variable: string): boolean {
  return signature.infers(variable) || (!!makes && typeParametersOf(makes.type).includes(variable));
}

function candidatesOf(call: Call): Candidate[] {
  const { scope, on, signatures } = call;
  const accessible = signatures.filter(
    ({ method }) => !method || isAccessible(method, scope.owner),
  );
  return (accessible.length > 0 ? accessible : signatures).map((signature) => {
    const bindings = bindingsOf(on, signature.owner);
    const seen = (type: Type): Type =>
      type?.variable === undefined || infers(call, signature, type.variable)
        ? type
        : substitute(type, bindings);
    return { signature, parameters: signature.parameters.map(seen) };
  });
}

function startInference(call: Call, signature: Signature): Inference {
  const { scope, on, expected, typeArguments = [], makes } = call;
  const own = signature.method?.declaration?.typeParameters?.map(({ variable }) => variable) ?? [];
  const ofClass = bindingsOf(on, signature.owner);
  const isWritten = typeArguments.length > 0;
  const inference = new Inference(
    scope.runtime,
    (variable) => !isWritten && infers(call, signature, variable),
    (use) => {
      if (!signature.infers(use.variable ?? ""))
        return signature.isStatic ? undefined : ofClass(use);
      // The JDK's signatures do not list their variables, but a single one cannot be mistaken.
      return typeArguments[
        own.length === 0 && typeArguments.length === 1 ? 0 : own.indexOf(use.variable)
      ];
    },
  );
  inference.expect(makes ?? signature.result, expected);
  return inference;
}

function narrowable(type: Type): Type {
  return !type || isFinal(type.type) ? type : { ...type, isOpen: true };
}

function declaredAt(way: Omit<Applicable, "fit">, index: number): Type {
  return parameterAt({ ...way, parameters: way.signature.parameters }, index);
}

/** The type of the result (JLS 15.12.2.6). With `isChosen`, lambdas learn their parameters' types. */
function resultOf(call: Call, way: Applicable, args: readonly Typed[], isChosen: boolean): Type {
  const { signature } = way;
  const result = call.makes ?? signature.result;
  const inference = startInference(call, signature);
  args.forEach((node, index) => {
    const wanted = declaredAt(way, index);
    if (isFunction(node) || (node.kind === "constant" && node.value === null)) return;
    // The JDK's signatures leave out the wildcards that each of its functions has.
    const isWeak =
      !signature.method?.declaration &&
      /^java\.util\.(function\.|Comparator)/.test(wanted?.type.name ?? "");
    inference.pass(node.type, wanted, isWeak);
  });
  args.forEach((node, index) => {
    const wanted = declaredAt(way, index);
    if (!isFunction(node) || !wanted || signature.isLoose) return;
    if (isChosen) node.given = functionTypeOf(inference.resolved(wanted))?.parameters;
    const gives = functionTypeOf(wanted)?.result;
    if (inference.mentions(gives) && inference.mentions(result))
      inference.pass(isChosen ? node.resultType() : undefined, gives);
  });
  return result && inference.resolved(result);
}

/** Types the arguments, chooses the method as far as their types tell, and gives its result's type. */
export function typeInvocation(call: Call, nodes: readonly Expression[]): TypedInvocation {
  const candidates = candidatesOf(call);
  const [only, other] = candidates.flatMap((each) => waysToCall(each, nodes.length));
  const ahead = only && !other && !only.signature.isLoose && startInference(call, only.signature);
  const args = nodes.map((node, index) => {
    const wanted =
      ahead && node.kind !== "lambda" && node.kind !== "reference"
        ? declaredAt(only, index)
        : undefined;
    return call.scope.type(node, ahead && wanted ? ahead.resolved(wanted) : undefined);
  });
  return chooseAmong(call, candidates, args);
}

/** The same for arguments that are typed already. */
export function chooseMethod(call: Call, args: readonly Typed[]): TypedInvocation {
  return chooseAmong(call, candidatesOf(call), args);
}

function chooseAmong(
  call: Call,
  candidates: readonly Candidate[],
  args: readonly Typed[],
): TypedInvocation {
  const { on } = call;
  const { possible, isSure, isRefused } = select(candidates, args);
  const [first, second] = possible;
  const results = possible.map((way) => resultOf(call, way, args, !second));
  // A subtype may override the method with a narrower result (JLS 8.4.8.3).
  const type = on?.isOpen && !on.union ? narrowable(results[0]) : results[0];
  const agree = results.every(
    (each) => each?.type === results[0]?.type && !each?.isOpen === !results[0]?.isOpen,
  );
  const method = second ? undefined : first?.signature.method;
  // Where a table may lack an overload, an argument of unknown type may be meant for that one.
  const isCertain = !!on && !on.isOpen && (isSure || isWhollyKnown(on.type));
  const isSettled = !second || (type?.typeArguments.length === 0 && type.variable === undefined);
  return {
    args,
    isRefused,
    first: first?.signature,
    choice:
      first && isCertain && method instanceof SourceMethod
        ? { method, spreads: first.spreads }
        : undefined,
    type: !agree ? undefined : isSettled ? type : type && { ...type, typeArguments: [] },
  };
}
