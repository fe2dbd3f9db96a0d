import { decapitalise } from "../../language/values/bean";
import type { Annotated, JavaClass, JavaMethod } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { turnOf } from "../core/turn";
import { isRepository } from "../spring-data/repositories";
import { annotated, textsOf } from "./annotations";
import { property } from "./properties";

const STEREOTYPES =
  /^(Service|Component|SpringComponent|Repository|(Rest)?Controller|Configuration(Properties)?|SpringBootApplication|Singleton|Stateless|Stateful|Dependent|Named|\w+Scoped?)$/;

/** How one bean is made: by its class's constructor, or by a `@Bean` or `@Produces` method. */
export interface Definition {
  type: JavaClass;
  names: string[];
  /** The class or the method, which carries the scope and the qualifiers. */
  declaration: JavaClass | JavaMethod;
  factory?: { owner: Definition; method: JavaMethod };
}

export function isBeanClass(type: JavaClass): boolean {
  if (type.origin !== "source") return false;
  if (type.kind === "interface") return isRepository(type);
  return !type.modifiers.has("abstract") && annotated(type, STEREOTYPES) !== undefined;
}

export function isPrototype({ declaration }: Definition): boolean {
  if (annotated(declaration, /^Dependent$/)) return true;
  const scope = annotated(declaration, /^Scope$/);
  // The one constant that is written here in place of a text is `SCOPE_PROTOTYPE`.
  const name = scope?.get("value") ?? scope?.get("scopeName");
  return name !== undefined && (typeof name !== "string" || name === "prototype");
}

function isActive(machine: Machine, declaration: Annotated): boolean {
  const wanted = textsOf(annotated(declaration, /^Profile$/), "value");
  if (wanted.length === 0) return true;
  const active = (property(machine, "spring.profiles.active") ?? "default").split(/\s*,\s*/);
  return wanted.some((name) => active.includes(name.replace("!", "")) !== name.startsWith("!"));
}

function namesOf(declaration: Annotated, fallback: string): string[] {
  const given = declaration.annotations
    .filter(({ name }) =>
      /^(Bean|Service|(Spring)?Component|Repository|Named|Qualifier)$/.test(name),
    )
    .flatMap((annotation) => textsOf(annotation, "value", "name"));
  return [...given, fallback];
}

/** The application's beans, as far as the demo's program lists or names them. */
export class Definitions {
  private readonly byClass = new Map<JavaClass, Definition[]>();

  constructor(private readonly machine: Machine) {}

  /** Those that a class declares: its own, then its methods'. */
  in(type: JavaClass): Definition[] {
    let found = this.byClass.get(type);
    if (!found) this.byClass.set(type, (found = this.read(type)));
    return found;
  }

  /** Those of the listed classes whose text has this word, so that no other is parsed. */
  mentioning(word: RegExp): Definition[] {
    const { machine } = this;
    const { startUp, java } = turnOf(machine).program;
    const listed = startUp.filter(
      ({ role, path }) => role !== "layout" && word.test(java[path] ?? ""),
    );
    return [...new Set(listed.map(({ className }) => machine.classNamed(className)))]
      .filter(isBeanClass)
      .flatMap((type) => this.in(type));
  }

  /** Those that can stand for a type. */
  of(type: JavaClass): Definition[] {
    const own = isBeanClass(type) ? this.in(type) : [];
    const all = new Set([...own, ...this.mentioning(/\b(extends|implements|Bean|Produces)\b/)]);
    return [...all].filter((each) => each.type.isSubtypeOf(type.name));
  }

  private read(type: JavaClass): Definition[] {
    const { machine } = this;
    if (!isActive(machine, type)) return [];
    const owner = { type, names: namesOf(type, decapitalise(type.simpleName)), declaration: type };
    const methods = type.declaredMethods.filter(
      (method) => annotated(method, /^(Bean|Produces)$/) && isActive(machine, method),
    );
    return [
      owner,
      ...methods.map((method) => ({
        type: method.returns.type,
        names: namesOf(method, method.name),
        declaration: method,
        factory: { owner, method },
      })),
    ];
  }
}
