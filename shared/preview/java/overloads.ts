import { simpleName } from "../../java/syntax";
import { Sequence } from "../jdk/sequence";
import type { Method } from "./members";
import { REAL_TYPES, WHOLE_TYPES } from "./operators";
import type { Run } from "./run";
import {
  Char,
  Constant,
  Instance,
  Lambda,
  LibraryObject,
  Real,
  TypeName,
  Unknown,
  type Value,
} from "./values";

const ANY_TYPE = /^(Object|Serializable|var|[A-Z][A-Z\d_]*)$/;
const PLAIN_TYPES =
  /^(String|boolean|Boolean|char|Character|int|Integer|long|Long|double|Double|float|Float)$/;
const DATA_TYPES = /^(List|Set|Collection|Map|Stream|Class|Component|Element|.*\[\])$/;

/** Java's `instanceof`; undefined where the evaluator cannot tell. */
export function isInstance(value: Value, type: string): boolean | undefined {
  if (value === null) return false;
  if (ANY_TYPE.test(type)) return value instanceof Unknown ? undefined : true;
  if (typeof value === "string") return /^(String|CharSequence|Comparable)$/.test(type);
  if (typeof value === "boolean") return /^boolean$/i.test(type);
  if (typeof value === "number") return WHOLE_TYPES.test(type) || type === "Number";
  if (value instanceof Real) return REAL_TYPES.test(type) || type === "Number";
  if (value instanceof Char) return /^(char|Character)$/.test(type);
  if (value instanceof TypeName) return type === "Class";
  if (value instanceof Unknown) return unknownIsInstance(value, type);
  if (value instanceof Instance) return inherits(value, type);
  if (value instanceof Constant) return simpleName(value.owner) === type || undefined;
  if (PLAIN_TYPES.test(type)) return false;
  const answer = value instanceof LibraryObject ? value.isA(type) : undefined;
  return answer ?? (DATA_TYPES.test(type) ? false : undefined);
}

function unknownIsInstance(value: Unknown, type: string): boolean | undefined {
  if (value.type === type) return value.known !== "nothing" || undefined;
  return value.type !== null && [value.type, type].includes("String") && !ANY_TYPE.test(value.type)
    ? false
    : undefined;
}

function inherits({ model, base, constant }: Instance, type: string): boolean | undefined {
  const named = (name: string | null): boolean => name !== null && simpleName(name) === type;
  const declared = model.ancestry.some(
    (ancestor) =>
      ancestor.name === type ||
      named(ancestor.libraryParent) ||
      ancestor.interfaceNames.some(named),
  );
  if (declared || (constant && type === "Enum")) return true;
  return model.resolve(type) || PLAIN_TYPES.test(type) ? false : isInstance(base, type);
}

/** How well a value suits a parameter; -Infinity where it cannot be passed. */
function suitability(value: Value, type: string, method: Method): number {
  if (value === null) return /^[a-z]+$/.test(type) ? -Infinity : 1;
  if (ANY_TYPE.test(type)) return 2;
  const exact = value instanceof Instance ? value.model.name : undefined;
  if (type === (value instanceof Unknown || value instanceof LibraryObject ? value.type : exact)) {
    return 4;
  }
  if (typeof value === "number" && REAL_TYPES.test(type)) return 2;
  const answer = isInstance(value, type);
  if (answer !== undefined) return answer ? 3 : -Infinity;
  if (value instanceof Unknown) return 1;
  const declared = method.owner.resolve(type);
  if (value instanceof Lambda) return lambdaSuitability(value, type, declared?.kind);
  return declared ? -Infinity : 0;
}

function lambdaSuitability(lambda: Lambda, type: string, declaration?: string): number {
  if (declaration) return declaration === "interface_declaration" ? 2 : -Infinity;
  if (
    !/(Function|Consumer|Supplier|Runnable|Predicate|Listener|Command|Provider|Generator)$/.test(
      type,
    )
  ) {
    return 0;
  }
  const wanted = /Supplier|Runnable|Command/.test(type) ? 0 : type.includes("Bi") ? 2 : 1;
  return (lambda.written?.arity ?? wanted) === wanted ? 2 : 1;
}

/** Whether the last argument is the array itself of a parameter that takes the rest. */
export function passesArray({ parameters }: Method, args: readonly Value[]): boolean {
  const last = args.at(-1);
  if (parameters.length !== args.length) return false;
  if (last instanceof Unknown) return last.type?.endsWith("[]") ?? false;
  return last instanceof Sequence && last.type === "Array";
}

function score(method: Method, args: readonly Value[]): number {
  const { parameters } = method;
  const rest = parameters.at(-1)?.rest ?? false;
  if (rest ? args.length < parameters.length - 1 : args.length !== parameters.length) {
    return -Infinity;
  }
  const whole = rest && passesArray(method, args);
  return args.reduce<number>(
    (sum, value, index) => {
      const parameter = parameters[Math.min(index, parameters.length - 1)];
      if (!parameter || (parameter.rest && whole)) return sum + 4;
      return sum + suitability(value, parameter.type, method);
    },
    rest ? -0.5 : 0,
  );
}

/** The overload that suits the values best. Static types are not known, so values decide. */
export function chooseOverload(
  run: Run,
  candidates: readonly Method[],
  args: readonly Value[],
): Method | undefined {
  if (candidates.length === 0) return undefined;
  const signature = (method: Method): string => method.parameters.map(({ type }) => type).join();
  let [best, bestScore]: [Method | undefined, number] = [undefined, -Infinity];
  for (const method of candidates) {
    if (!method.body || (best && signature(best) === signature(method))) continue;
    // Of overloads that suit equally, one calls another more often than itself.
    const underWay = run.frames.some((frame) => frame.method === method);
    const points = score(method, args) - (underWay ? 0.25 : 0);
    if (points > bestScore) [best, bestScore] = [method, points];
  }
  return best;
}
