import { nativeClass, UNKNOWN_CLASS, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaFunction, Unknown, type Value } from "../../language/values/value";
import { Element, FOREIGN } from "../dom/element";
import { Component } from "../core/component";
import { HTML_CONTAINER } from "../core/names";
import { Settings } from "../core/settings";
import { turnOf } from "../core/turn";
import { uiOf } from "../core/ui";

/** A card stands where the component would, so it takes these as any component does. */
const PLACES_CARD =
  /^(setId|setVisible|setEnabled|(add|remove|set)ClassNames?|set(Min|Max)?(Size|Width|Height)(Full|Undefined)?)$/;

/**
 * An object of a class that is not at hand. It remembers what it is given, and is drawn as a card
 * if the demo turns out to use it as a component.
 */
class Foreign extends Component {
  private plain: Component | undefined;

  /** A plain component with the same element. */
  get twin(): Component {
    return (this.plain ??= new Twin(this.element));
  }

  protected override findElement(): Element {
    const element = new Element(this.machine, FOREIGN);
    this.bind(element);
    return element;
  }
}

class Twin extends Component {
  constructor(private readonly shared: Element) {
    super(shared.machine);
    this.className = HTML_CONTAINER;
  }

  protected override findElement(): Element {
    return this.shared;
  }
}

/** The class that is not at hand: the object's own, or the one that the repository's extends. */
function missingClass(machine: Machine, self: Foreign): string {
  const type = machine.classOf(self);
  return (type.ancestry.find(({ origin }) => origin === "unknown") ?? type).simpleName;
}

/** Its card lists what it is given. Nobody knows where it would show a component, or what it changes. */
function handOver(machine: Machine, values: readonly Value[], cause: string): void {
  const others = values.filter((value) => value !== uiOf(machine).firstView);
  machine.passOver(others, new Unknown(cause, machine.trace()[0]));
}

function otherwise({ self, machine, name }: Call<Foreign>, args: readonly Value[]): Value {
  const reason = `The preview does not know ${missingClass(machine, self)}.${name}.`;
  const result = new Unknown(reason, machine.trace()[0], [self]);
  if (/^get(Element|Style)$/.test(name) && args.length === 0)
    return machine.invoke(self.twin, name);
  if (PLACES_CARD.test(name) && machine.hasMethod(self.twin, name, args.length)) {
    machine.invoke(self.twin, name, ...args);
    return result;
  }
  if (!/^(set|add|with)([A-Z]|$)/.test(name)) throw new GiveUp(reason);
  if (name.endsWith("Listener") && args.some((arg) => arg instanceof JavaFunction)) {
    // Nothing will call the listener, so what it could change stays known.
    turnOf(machine).remark("gave-up", reason, machine.trace()[0]);
    return new Unknown(reason, machine.trace()[0]);
  }
  handOver(machine, args, reason);
  // Unlike a setter, it is called for its result: the object itself, or a changed copy.
  if (name.startsWith("with")) turnOf(machine).remark("gave-up", reason, machine.trace()[0]);
  return result;
}

export const FOREIGN_CLASS = nativeClass<Foreign>(UNKNOWN_CLASS, {
  changes: "never",
  allocate: (machine, type) => {
    const made = Object.assign(new Foreign(machine), { settings: new Settings(type) });
    if (type.name === turnOf(machine).program.view.className) uiOf(machine).firstView ??= made;
    return made;
  },
  constructors: {
    "(Object?...)": ({ self, machine }, args: Value[]) =>
      handOver(machine, args, `The preview does not know ${missingClass(machine, self)}.`),
  },
  otherwise,
});
