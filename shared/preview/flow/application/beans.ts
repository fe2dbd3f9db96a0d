import type { JavaClass, JavaMethod, JavaParameter } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { Thrown } from "../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../language/values/value";
import { listOf, optionalOf } from "../core/java-values";
import { turnOf } from "../core/turn";
import { isRepository, repositoryFor } from "../spring-data/repositories";
import { annotated, textsOf } from "./annotations";
import { Definitions, isPrototype, type Definition } from "./definitions";
import { bindSetters, bound, valueOf } from "./properties";

const INJECTS = /^(Autowired|Inject|Resource|Value|ConfigProperty|EJB|PersistenceContext)$/;

/** It stands for the context, its environment, its messages and its publisher of events. */
export const CONTEXT = "org.springframework.context.ApplicationContext";
export const ENVIRONMENT = "org.springframework.core.env.Environment";

/** A field, or a parameter of a constructor or a method. */
type Point = JavaParameter;

/** Makes views and beans. Follows `SpringInstantiator` of Vaadin 24.9, for CDI's beans too. */
export class Beans {
  readonly definitions: Definitions;
  private readonly made = new Map<Definition, Value>();
  private readonly underWay = new Set<Definition>();

  constructor(private readonly machine: Machine) {
    this.definitions = new Definitions(machine);
  }

  /** A bean that throws is reported, and is unknown to those that need it. */
  get(definition: Definition): Value {
    const { machine, made, underWay } = this;
    const name = definition.type.simpleName;
    if (made.has(definition)) return made.get(definition) ?? null;
    if (underWay.has(definition))
      return new Unknown(`The ${name} is needed to make itself.`, undefined);
    const keep = (bean: Value): Value => (
      isPrototype(definition) || made.set(definition, bean),
      bean
    );
    const { site } = definition.declaration;
    underWay.add(definition);
    try {
      return keep(
        machine.at(site ? [site] : [], () => machine.attempt(() => this.make(definition, keep))),
      );
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      turnOf(machine).uncaught(error.throwable);
      return keep(new Unknown(`The ${name} could not be made.`, site));
    } finally {
      underWay.delete(definition);
    }
  }

  /** The bean that stands for a type, or undefined if the repository declares none. */
  find(type: JavaClass, name?: string): Value | undefined {
    const all = this.definitions.of(type);
    const [only, second] = all;
    if (!only) return this.builtIn(type);
    const chosen = second
      ? (all.find(({ declaration }) => annotated(declaration, /^Primary$/)) ??
        all.find(({ names }) => name !== undefined && names.includes(name)))
      : only;
    return chosen
      ? this.get(chosen)
      : new Unknown(`Several beans could be the ${type.simpleName}.`, undefined);
  }

  /** A new object, with all that it asks for. `born` gets it before its fields are filled. */
  create(type: JavaClass, born?: (bean: Value) => void): Value {
    const { machine } = this;
    const constructors = type.constructors.toSorted(
      (a, b) => a.parameters.length - b.parameters.length,
    );
    const constructor = constructors.find((each) => annotated(each, INJECTS)) ?? constructors[0];
    const bean = constructor?.invoke(null, this.argumentsOf(constructor)) ?? machine.create(type);
    born?.(bean);
    return this.complete(bean, type);
  }

  argumentsOf(method: JavaMethod): Value[] {
    const isCdi = annotated(method, /^(Inject|Produces)$/) !== undefined;
    const prefix = method.owner.kind === "record" ? prefixOf(method.owner) : undefined;
    return method.parameters.map((point) => {
      if (prefix === undefined) return this.injected(point, isCdi);
      const key = `${prefix}.${point.name}`;
      const [fallback] = textsOf(annotated(point, /^DefaultValue$/), "value");
      return (
        bound(this.machine, key, point) ??
        (fallback === undefined
          ? new Unknown(`The setting ${key} is not in the application's properties.`, undefined)
          : valueOf(this.machine, fallback, point))
      );
    });
  }

  private make({ type, factory }: Definition, born: (bean: Value) => void): Value {
    if (!factory)
      return isRepository(type) ? repositoryFor(this.machine, type) : this.create(type, born);
    const { owner, method } = factory;
    const self = method.modifiers.has("static") ? null : this.get(owner);
    if (self instanceof Unknown) return self;
    return this.complete(method.invoke(self, this.argumentsOf(method)), method);
  }

  private complete(bean: Value, declaration: JavaClass | JavaMethod): Value {
    const { machine } = this;
    if (!(bean instanceof JavaObject)) return bean;
    const classes = machine.classOf(bean).ancestry.toReversed();
    for (const field of classes.flatMap(({ declaredFields }) => declaredFields)) {
      const asks = annotated(field, INJECTS);
      if (asks) field.set(bean, this.injected(field, asks.name === "Inject"));
    }
    const prefix = prefixOf(declaration);
    if (prefix !== undefined && machine.classOf(bean).kind !== "record")
      bindSetters(machine, bean, prefix);
    const methods = classes.flatMap(({ declaredMethods }) => declaredMethods);
    for (const names of [INJECTS, /^PostConstruct$/]) {
      // An override that repeats the annotation runs once.
      const asking = methods.filter((each) => annotated(each, names));
      const once = new Map(
        asking.map((each) => [each.modifiers.has("private") ? each : each.name, each]),
      );
      for (const method of once.values())
        machine.attempt(() => method.invoke(bean, this.valuesFor(method)));
    }
    if (machine.isInstance(bean, "org.springframework.beans.factory.InitializingBean"))
      machine.invoke(bean, "afterPropertiesSet");
    return bean;
  }

  /** A setter's `@Value` is its parameter's. */
  private valuesFor(method: JavaMethod): Value[] {
    if (!annotated(method, /^Value$/)) return this.argumentsOf(method);
    return method.parameters.map(({ name, type, typeArguments }) =>
      this.injected({ name, type, typeArguments, annotations: method.annotations }, false),
    );
  }

  private injected(point: Point, isCdi: boolean): Value {
    const { machine } = this;
    const {
      type,
      typeArguments: [item],
    } = point;
    const setting = expressionOf(point);
    if (setting !== undefined) return machine.attempt(() => valueOf(machine, setting, point));
    const [qualifier] = textsOf(annotated(point, /^(Qualifier|Named|Resource)$/), "value", "name");
    const named =
      qualifier && this.definitions.of(type).find(({ names }) => names.includes(qualifier));
    if (named) return this.get(named);
    if (item?.type.origin === "source" && /^java\.util\.(List|Set|Collection)$/.test(type.name)) {
      const all = inOrder(this.definitions.of(item.type)).map((each) => this.get(each));
      return listOf(machine, all, type.simpleName === "Set" ? "LinkedHashSet" : "ArrayList");
    }
    if (item?.type.origin === "source" && type.name === "java.util.Optional")
      return optionalOf(machine, this.find(item.type, point.name));
    const bean = this.find(type, point.name);
    if (bean !== undefined) return bean;
    // To CDI, any class with a fitting constructor is a bean.
    const isPlain =
      type.origin === "source" && type.kind === "class" && !type.modifiers.has("abstract");
    const [plain] = isCdi && isPlain ? this.definitions.in(type) : [];
    if (!plain) return new Unknown(`The ${type.simpleName} is injected by a server.`, undefined);
    const made = this.get(plain);
    this.made.delete(plain);
    return made;
  }

  private builtIn({ name, origin }: JavaClass): Value | undefined {
    if (origin !== "library" || !name.startsWith("org.springframework.")) return undefined;
    const given = [CONTEXT, ENVIRONMENT].find((each) =>
      this.machine.classNamed(each).isSubtypeOf(name),
    );
    return given === undefined ? undefined : new JavaObject(given);
  }
}

function prefixOf(declaration: JavaClass | JavaMethod): string | undefined {
  return textsOf(annotated(declaration, /^ConfigurationProperties$/), "prefix", "value")[0];
}

function expressionOf(point: Point): string | undefined {
  const setting = annotated(point, /^ConfigProperty$/);
  if (!setting) return textsOf(annotated(point, /^Value$/), "value")[0];
  return `\${${[...textsOf(setting, "name"), ...textsOf(setting, "defaultValue")].join(":")}}`;
}

/** By `@Order`, and otherwise as they are listed. */
export function inOrder(definitions: readonly Definition[]): Definition[] {
  const rank = ({ declaration }: Definition): number => {
    const order = annotated(declaration, /^(Order|Priority)$/)?.get("value");
    return typeof order === "number" ? order : Number.MAX_SAFE_INTEGER;
  };
  return definitions.toSorted((a, b) => rank(a) - rank(b));
}

const makeBeans = (machine: Machine): Beans => new Beans(machine);

export function beansOf(machine: Machine): Beans {
  return machine.state(makeBeans);
}

/** A view or a layout: the application's bean, if it keeps one, or else a new object. */
export function instantiate(machine: Machine, type: JavaClass): Value {
  const beans = beansOf(machine);
  const [kept] = annotated(type, /^(UI|VaadinSession|Session)Scoped?$/)
    ? beans.definitions.in(type)
    : [];
  return kept ? beans.get(kept) : beans.create(type);
}
