import type { LoadedClass } from "../classes/loaded-class";
import { realAncestry } from "../classes/real-sources";
import { SourceClass } from "../classes/source-class";
import { extensionsIn } from "../lombok/extensions";
import type { Type } from "../types/generics";
import { staticImports } from "../types/names";
import type { Scope } from "../types/scope";
import { signatureFor, signaturesOf, type Signature } from "../types/signatures";
import type { Construction, Typed, TypedOf } from "../types/typed-tree";
import type { Finding } from "./class-errors";
import { fieldNames, hasKnownMembers, isAllWritten, methodNames, nearest } from "./members";
import { maySourceTake, mayTake } from "./real-arguments";
import { searchedClass } from "./receivers";
import {
  isOfSubtype,
  isRecorded,
  realConstructors,
  realMembers,
  type Overload,
  type Vaadin,
} from "./recorded";

/** Shorter words are often one letter apart, as `close` and `clone` are. */
const SHORTEST_SLIP = 6;

function nameOf({ simpleName, superclass, interfaces }: LoadedClass): string {
  return simpleName || (interfaces[0] ?? superclass)?.simpleName || "this class";
}

function suggesting(sentence: string, meant: string | undefined): string {
  return meant === undefined ? sentence : `${sentence} Did you mean ${meant}?`;
}

/** The classes in which a name with nothing before it is looked for. */
function classesAround(scope: Scope, name: string): LoadedClass[] {
  const { wildcards } = scope.owner.nesting.file.imports;
  const owners = scope.levels.map((level) => level.scope.owner);
  // A class may have a name in lower case, so a wildcard that is no known class might be one.
  const strangers = wildcards.filter(
    (each) => /(^|\.)\p{Lu}/u.test(each) && !/(^|\.)\p{Lu}[^.]*$/u.test(each),
  );
  return [
    ...owners,
    ...staticImports(scope, name),
    ...strangers.map((each) => scope.runtime.classNamed(each)),
  ];
}

/** Not a setter for a getter, a plural or a numbered constant, which may well be other members. */
function isSlip(name: string, meant: string | undefined): boolean {
  if (meant === undefined || name.length < SHORTEST_SLIP || /\d|^[A-Z_]+$/.test(name)) return false;
  return name[0] === meant[0] && !name.startsWith(meant) && !meant.startsWith(name);
}

function absentMember(
  among: readonly LoadedClass[],
  name: string,
  isMethod: boolean,
  vaadin: Vaadin,
): Finding | undefined {
  const [type] = among;
  const names = among.flatMap((each) => (isMethod ? methodNames : fieldNames)(each, vaadin));
  if (!type || names.includes(name)) return undefined;
  const isCertain = among.every((each) => hasKnownMembers(each, name, vaadin));
  const meant = nearest(name, names, isCertain ? undefined : 1);
  if (!isCertain && !isSlip(name, meant)) return undefined;
  const message = suggesting(
    `${nameOf(type)} has no ${isMethod ? "method" : "field"} ${name}.`,
    meant,
  );
  // A later JDK has more members than the recorded ones.
  const mayBeNew = type.name.startsWith("java.") && nearest(name, names, 2) === undefined;
  return { code: "unknown-member", message, isCertain: isCertain && !mayBeNew };
}

function typeText(type: Type): string {
  return !type || type.isOpen ? "?" : (type.variable ?? nameOf(type.type));
}

function argumentText(node: Typed): string {
  if (node.kind === "lambda" || node.kind === "reference") return "a function";
  return node.kind === "constant" && node.value === null ? "null" : typeText(node.type);
}

function listsOf(written: readonly Signature[], real: readonly Overload[] = []): string[] {
  return [
    ...written.map(
      ({ parameters, isVarargs }) =>
        `${parameters.map(typeText).join(", ")}${isVarargs ? "..." : ""}`,
    ),
    ...real.map(({ parameters }) => parameters.join(", ")),
  ];
}

function refusal(
  what: string,
  args: readonly Typed[],
  lists: readonly string[],
  isCertain: boolean,
): Finding {
  const offered = [...new Set(lists)].map((list) => `(${list})`).join(" or ");
  const message = `${what} cannot take (${args.map(argumentText).join(", ")}). It takes ${offered}.`;
  return { code: "wrong-arguments", message, isCertain };
}

/** JLS 15.12.1, 15.12.2 */
export function checkCall(
  scope: Scope,
  call: TypedOf<"call">,
  isImplicit: boolean,
  vaadin: Vaadin,
): Finding | undefined {
  const { name, args } = call;
  const type = extensionsIn(scope.owner).length > 0 ? undefined : searchedClass(call, vaadin);
  if (!type) return undefined;
  const signatures = signaturesOf(type, name);
  const real = realMembers(type, vaadin)?.methods.filter((each) => each.name === name) ?? [];
  const mayBeNarrower = (): boolean =>
    type.origin !== "source" && !call.of && isOfSubtype(type, name, vaadin);
  if (signatures.length + real.length === 0) {
    const among = isImplicit ? classesAround(scope, name) : [type];
    const finding = absentMember(among, name, true, vaadin);
    return finding && mayBeNarrower() ? undefined : finding;
  }
  const written = signatures.filter(({ owner }) => owner.origin === "source");
  if (!call.isRefused && written.some((each) => maySourceTake(each, args))) return undefined;
  if (real.some((each) => mayTake(each, args))) return undefined;
  const hasOthers =
    real.length === 0 &&
    (written.length < signatures.length ||
      realAncestry(type).classes.some((each) => each.ownMethods(name).length > 0));
  // Static imports of one name from several classes are overloads of each other.
  const isImported = isImplicit && staticImports(scope, name).includes(type);
  const isCertain = hasKnownMembers(type, name, vaadin);
  const isLikely = written.some(({ parameters }) => parameters.length === args.length);
  return hasOthers || isImported || !(isCertain || isLikely) || mayBeNarrower()
    ? undefined
    : refusal(`${nameOf(type)}.${name}`, args, listsOf(written, real), isCertain);
}

/** JLS 15.13.1 */
export function checkReference(
  reference: TypedOf<"reference">,
  vaadin: Vaadin,
): Finding | undefined {
  const { name, of } = reference;
  const type = searchedClass(reference, vaadin);
  if (!type || type.componentType || name === "new" || signaturesOf(type, name).length > 0)
    return undefined;
  const finding = absentMember([type], name, true, vaadin);
  return finding && !of && isOfSubtype(type, name, vaadin) ? undefined : finding;
}

/** JLS 15.9.3. Constructors are not inherited, so the class's own source is enough. */
export function checkConstruction(
  { of, args, isRefused }: Construction,
  vaadin: Vaadin,
): Finding | undefined {
  const what = `The constructor of ${nameOf(of)}`;
  if (of instanceof SourceClass) {
    const written = of.constructors.map(signatureFor);
    const isWrong = isRefused || !written.some((each) => maySourceTake(each, args));
    return isWrong && written.length > 0 && isAllWritten(of, "new")
      ? refusal(what, args, listsOf(written), true)
      : undefined;
  }
  const real = isRecorded(of, vaadin) ? realConstructors(of, vaadin) : [];
  const isWrong = real.length > 0 && !real.some((each) => mayTake(each, args));
  return isWrong ? refusal(what, args, listsOf([], real), true) : undefined;
}

/** JLS 15.11.1 */
export function checkField(type: Type, name: string, vaadin: Vaadin): Finding | undefined {
  const isPlain =
    type &&
    !type.isOpen &&
    !type.variable &&
    type.type.kind !== "primitive" &&
    !type.type.componentType;
  return isPlain ? absentMember([type.type], name, false, vaadin) : undefined;
}

/** JLS 6.5.6.1 */
export function checkName(scope: Scope, name: string, vaadin: Vaadin): Finding | undefined {
  const classes = classesAround(scope, name);
  const names = classes.flatMap((each) => fieldNames(each, vaadin));
  if (names.includes(name) || !classes.every((each) => !each.isPartlyUnknown)) return undefined;
  for (const level of scope.levels)
    for (let each: Scope | undefined = level.scope; each?.variable; each = each.before)
      names.push(each.variable.name);
  // A pattern's variable can be in scope further than the typing follows it.
  const isCertain =
    classes.every((each) => hasKnownMembers(each, name, vaadin)) &&
    !new RegExp(`instanceof[^;{]*\\b${name.replaceAll("$", "\\$")}\\b`).test(
      scope.owner.nesting.file.text,
    );
  const meant = nearest(name, names, isCertain ? undefined : 1);
  if (!isCertain && meant === undefined) return undefined;
  return {
    code: "unknown-name",
    message: suggesting(`There is no variable ${name}.`, meant),
    isCertain,
  };
}
