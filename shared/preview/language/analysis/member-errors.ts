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

function absentMember(
  among: readonly LoadedClass[],
  name: string,
  isMethod: boolean,
): Finding | undefined {
  const [type] = among;
  const names = among.flatMap(isMethod ? methodNames : fieldNames);
  if (!type || names.includes(name)) return undefined;
  const isCertain = among.every(hasKnownMembers);
  // Among tables, only a slip of one letter from what the author's own class declares is worth a word.
  const own = among
    .flatMap(({ ancestry }) => ancestry)
    .flatMap((each) => [...(isMethod ? each.declaredMethods : each.declaredFields)]);
  const meant = isCertain
    ? nearest(name, names)
    : nearest(
        name,
        own.map((each) => each.name),
        1,
      );
  // A longer name is more often another member than a slip.
  if (!isCertain && (meant === undefined || name.startsWith(meant))) return undefined;
  const message = suggesting(
    `${nameOf(type)} has no ${isMethod ? "method" : "field"} ${name}.`,
    meant,
  );
  return { code: "unknown-member", message, isCertain };
}

function typeText(type: Type): string {
  return !type || type.isOpen ? "?" : (type.variable ?? nameOf(type.type));
}

function argumentText(node: Typed): string {
  if (node.kind === "lambda" || node.kind === "reference") return "a function";
  return node.kind === "constant" && node.value === null ? "null" : typeText(node.type);
}

function refusal(
  what: string,
  args: readonly Typed[],
  signatures: readonly Signature[],
  isCertain: boolean,
): Finding {
  const lists = signatures.map(
    ({ parameters, isVarargs }) =>
      `(${parameters.map(typeText).join(", ")}${isVarargs ? "..." : ""})`,
  );
  const message = `${what} cannot take (${args.map(argumentText).join(", ")}). It takes ${lists.join(" or ")}.`;
  return { code: "wrong-arguments", message, isCertain };
}

/** JLS 15.12.1, 15.12.2 */
export function checkCall(
  scope: Scope,
  call: TypedOf<"call">,
  isImplicit: boolean,
): Finding | undefined {
  const { name, args, receiver, of } = call;
  const on = of?.use ?? receiver?.type;
  if (!on || on.isOpen || on.type.kind === "primitive" || extensionsIn(scope.owner).length > 0)
    return undefined;
  const { type } = on;
  const signatures = signaturesOf(type, name);
  if (signatures.length === 0)
    return absentMember(isImplicit ? classesAround(scope, name) : [type], name, true);
  if (!call.isRefused || signatures.some(({ owner }) => owner.origin !== "source"))
    return undefined;
  const hasOthers = realAncestry(type).classes.some((each) => each.ownMethods(name).length > 0);
  // Static imports of one name from several classes are overloads of each other.
  const isImported = isImplicit && staticImports(scope, name).includes(type);
  const isCertain = hasKnownMembers(type);
  const isLikely = signatures.some(({ parameters }) => parameters.length === args.length);
  return hasOthers || isImported || !(isCertain || isLikely)
    ? undefined
    : refusal(`${nameOf(type)}.${name}`, args, signatures, isCertain);
}

/** JLS 15.9.3. Constructors are not inherited, so the class's own source is enough. */
export function checkConstruction({ of, args, isRefused }: Construction): Finding | undefined {
  if (
    !isRefused ||
    !(of instanceof SourceClass) ||
    !isAllWritten(of) ||
    of.constructors.length === 0
  )
    return undefined;
  return refusal(`The constructor of ${nameOf(of)}`, args, of.constructors.map(signatureFor), true);
}

/** JLS 15.11.1 */
export function checkField(type: Type, name: string): Finding | undefined {
  const isPlain =
    type && !type.isOpen && type.type.kind !== "primitive" && !type.type.componentType;
  return isPlain ? absentMember([type.type], name, false) : undefined;
}

/** JLS 6.5.6.1 */
export function checkName(scope: Scope, name: string): Finding | undefined {
  const classes = classesAround(scope, name);
  const names = classes.flatMap(fieldNames);
  if (names.includes(name) || !classes.every((each) => !each.isPartlyUnknown)) return undefined;
  for (const level of scope.levels)
    for (let each: Scope | undefined = level.scope; each?.variable; each = each.before)
      names.push(each.variable.name);
  // A pattern's variable can be in scope further than the typing follows it.
  const isCertain =
    classes.every(hasKnownMembers) &&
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
