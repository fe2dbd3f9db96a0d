import type { JavaMethod } from "../../language/values/java-class";
import { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { Unknown, type JavaObject, type Value } from "../../language/values/value";
import { annotated } from "./annotations";
import { beansOf, inOrder } from "./beans";
import type { Definition } from "./definitions";

export const APPLICATION_LISTENER = "org.springframework.context.ApplicationListener";

/** One listener of the application, and the kinds of event that it hears. */
export interface Observer {
  hears: (event: JavaObject) => boolean;
  tell: (event: JavaObject) => void;
}

function isAny(machine: Machine, event: JavaObject, types: readonly JavaClass[]): boolean {
  return types.some(({ name }) => machine.isInstance(event, name));
}

function ofMethod(machine: Machine, definition: Definition, method: JavaMethod): Observer[] {
  const listener = annotated(method, /^(Transactional)?EventListener$/);
  const [first] = method.parameters;
  if (!listener && !(first && annotated(first, /^Observes$/))) return [];
  const named = ["value", "classes"]
    .flatMap((attribute) => listener?.list(attribute) ?? [])
    .filter((each) => each instanceof JavaClass);
  // CDI's `@Observes @Initialized(ApplicationScoped.class) Object` hears only the start.
  const types =
    first && annotated(first, /^Initialized$/)
      ? [machine.classNamed("jakarta.enterprise.event.Startup")]
      : named.length > 0 || !first
        ? named
        : [first.type];
  const tell = (event: Value): void => {
    const bean = beansOf(machine).get(definition);
    if (bean instanceof Unknown) return;
    method.invoke(bean, first ? [event, ...beansOf(machine).argumentsOf(method).slice(1)] : []);
  };
  return [{ hears: (event) => isAny(machine, event, types), tell }];
}

function ofListener(machine: Machine, definition: Definition): Observer[] {
  const { type, factory } = definition;
  if (!type.isSubtypeOf(APPLICATION_LISTENER)) return [];
  const heard =
    type.name === APPLICATION_LISTENER
      ? factory?.method.returns.typeArguments[0]
      : type.typeArgument(APPLICATION_LISTENER, 0);
  return [
    {
      hears: (event) => !heard || isAny(machine, event, [heard.type]),
      tell: (event) => machine.call(beansOf(machine).get(definition), event),
    },
  ];
}

/** Spring's `ApplicationListener`s and `@EventListener` methods, and CDI's `@Observes` methods. */
export function observersOf(machine: Machine): Observer[] {
  const all = beansOf(machine).definitions.mentioning(
    /ApplicationListener|EventListener|@Observes/,
  );
  return inOrder(all).flatMap((definition) => [
    ...ofListener(machine, definition),
    ...definition.type.declaredMethods.flatMap((method) => ofMethod(machine, definition, method)),
  ]);
}

export function publish(machine: Machine, event: JavaObject): void {
  for (const { hears, tell } of observersOf(machine)) if (hears(event)) tell(event);
}
