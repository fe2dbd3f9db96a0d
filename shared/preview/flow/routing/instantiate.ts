import type { Annotated, JavaClass, TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { Unknown, type Value } from "../../language/values/value";
import { turnOf } from "../core/turn";

const INJECTS = /^(Autowired|Inject|Resource|Value|EJB|PersistenceContext)$/;
const SHARED = /^(Service|Component|SpringComponent|Repository|Singleton|Named|\w+Scoped?)$/;

const makeBeans = (): Map<JavaClass, Value> => new Map();

function has({ annotations }: Annotated, names: RegExp): boolean {
  return annotations.some(({ name }) => names.test(name));
}

function isBean(type: JavaClass): boolean {
  return type.kind === "class" && !type.modifiers.has("abstract") && has(type, SHARED);
}

/** The repository's only bean that implements an interface. */
function implementationOf(machine: Machine, type: JavaClass): JavaClass | undefined {
  const found = Object.entries(turnOf(machine).program.java).flatMap(([path, text]) => {
    const name = /\bjava\/(.+)\.java$/.exec(path)?.[1]?.replaceAll("/", ".");
    if (!name || !text.includes(type.simpleName) || !text.includes("implements")) return [];
    const candidate = machine.classNamed(name);
    return isBean(candidate) && candidate.isSubtypeOf(type.name) ? candidate : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** What Spring or CDI would inject: a bean of the repository, made once, or else an unknown value. */
function injected(machine: Machine, { type }: TypeUse): Value {
  const beans = machine.state(makeBeans);
  const bean = type.origin === "source" && (isBean(type) ? type : implementationOf(machine, type));
  const unknown = new Unknown(`The ${type.simpleName} is injected by a server.`, undefined);
  if (!bean) return unknown;
  if (!beans.has(bean)) {
    // Beans that need each other would never end.
    beans.set(bean, unknown);
    beans.set(bean, instantiate(machine, bean));
  }
  return beans.get(bean) ?? unknown;
}

/** Makes a view, a layout or a bean as Flow's instantiators do. */
export function instantiate(machine: Machine, type: JavaClass): Value {
  const constructors = type.constructors.toSorted(
    (a, b) => a.parameters.length - b.parameters.length,
  );
  const constructor = constructors.find((each) => has(each, INJECTS)) ?? constructors[0];
  const args = constructor?.parameters.map((parameter) => injected(machine, parameter)) ?? [];
  const made = constructor ? constructor.invoke(null, args) : machine.create(type);
  if (made instanceof Unknown) return made;
  const classes = type.ancestry.toReversed();
  for (const field of classes.flatMap(({ declaredFields }) => declaredFields)) {
    if (has(field, INJECTS)) field.set(made, injected(machine, field));
  }
  const methods = classes.flatMap(({ declaredMethods }) => declaredMethods);
  for (const method of [INJECTS, /^PostConstruct$/].flatMap((names) =>
    methods.filter((each) => has(each, names)),
  )) {
    const values = method.parameters.map((parameter) => injected(machine, parameter));
    machine.attempt(() => method.invoke(made, values));
  }
  return made;
}
