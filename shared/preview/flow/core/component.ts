import type { Machine, Written } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../language/values/value";
import { Element } from "../dom/element";
import { Origin } from "../dom/origin";
import { CallHistory } from "./call-history";
import { ComponentEvent, EventBus } from "./event-bus";
import { nonNull } from "./java-values";
import { COMPONENT, FLOW, inComponent, LOCALE_CHANGE_EVENT } from "./names";
import type { Settings } from "./settings";

/** The state of every component. Extend it for one that holds more than its element does. */
export class Component extends JavaObject {
  readonly bus: EventBus;
  readonly history = new CallHistory();
  /** `ComponentUtil`'s data. The engine's own keys are not strings or classes of Java. */
  readonly data = new Map<unknown, Value>();
  /** What the demo gives it, for a card. Only a class of the repository or an unknown one has it. */
  settings: Settings | undefined;
  /** A composite's content, once it is made. */
  content: Component | undefined;
  private own: Element | undefined;
  /** Holds the lines of a component that has no element yet. */
  private early: Origin | undefined;

  constructor(readonly machine: Machine) {
    super(COMPONENT);
    this.bus = new EventBus(machine, this);
  }

  get hasElement(): boolean {
    return this.own !== undefined;
  }

  get element(): Element {
    return this.own ?? this.findElement();
  }

  /** Makes it the component of an element, or the composite around that element's component. */
  bind(element: Element): void {
    if (this.own) this.own.components.length = this.own.watchers.length = 0;
    this.own = element;
    element.components.push(this);
    element.origin.add(this.early?.sites ?? []);
    element.watch({
      attached: (initial) => this.announce("Attach", { isInitialAttach: initial }),
      detached: () => this.announce("Detach", {}),
      enabledChanged: (enabled) => {
        const overridden = this.callOverride("onEnabledStateChanged", enabled) !== undefined;
        if (!overridden && element.components[0] === this) this.showEnabled(enabled);
      },
    });
  }

  showEnabled(enabled: boolean): void {
    if (!this.element.isText) this.element.setAttribute("disabled", !enabled);
  }

  /** For the engine's own state classes. They run before Java's `onAttach` and `onDetach`. */
  protected attached(): void {}
  protected detached(): void {}

  /** Fires one of the library's events. `facts` are what its getters give, by their names. */
  fire(eventName: string, fromClient: boolean, facts: Record<string, Value> = {}): void {
    this.bus.fire(this.event(eventName, fromClient, facts));
  }

  event(eventName: string, fromClient: boolean, facts: Record<string, Value>): ComponentEvent {
    return Object.assign(new ComponentEvent(eventName), { source: this, fromClient, facts });
  }

  /** Calls a method only if the repository declares it. */
  callOverride(name: string, ...args: Value[]): Value | undefined {
    const { machine } = this;
    if (!machine.hasMethod(this, name, args.length, true)) return undefined;
    return machine.invoke(this, name, ...args);
  }

  override keepCall(name: string, args: readonly Value[], written: Written, result: Value): void {
    this.history.note(this.machine, { name, args, written, givesSelf: result === this });
  }

  override noticeCall(machine: Machine, name: string, args: readonly Value[]): void {
    if (this.own) this.own.noticeCall(machine, name, args);
    else (this.early ??= new Origin()).notice(machine, name);
    if (this.settings?.notice(machine, name, args)) this.own?.touch();
  }

  protected findElement(): Element {
    const { machine } = this;
    if (machine.hasMethod(this, "getContent", 0) && machine.hasMethod(this, "initContent", 0)) {
      known(machine.invoke(this, "getContent"));
    }
    const element = this.own ?? this.callOverride("getElement");
    if (element instanceof Element) return element;
    const { simpleName } = machine.classOf(this);
    throw javaError(
      "IllegalStateException",
      `${simpleName} (or a super class) must be annotated with @com.vaadin.flow.component.Tag if the default constructor is used.`,
    );
  }

  private announce(kind: "Attach" | "Detach", facts: Record<string, Value>): void {
    if (kind === "Attach") this.attached();
    else this.detached();
    const event = this.event(inComponent(`${kind}Event`), false, facts);
    this.callOverride(`on${kind}`, event);
    this.bus.fire(event);
    if (kind === "Attach" && this.machine.isInstance(this, `${FLOW}.i18n.LocaleChangeObserver`))
      this.callOverride("localeChange", new JavaObject(LOCALE_CHANGE_EVENT));
  }
}

/** The element of a component, or of anything else that has one. An unknown value gets a stand-in. */
export function elementOf(machine: Machine, value: Value): Element {
  if (value instanceof Component) return value.element;
  if (value instanceof Element) return value;
  if (value instanceof Unknown) return Element.text(machine, value);
  const element = known(machine.invoke(nonNull(value, "Component cannot be null"), "getElement"));
  if (element instanceof Element) return element;
  throw new GiveUp("Its element is not known.");
}

/** The id that an element has by the response, which is made up if it has none. */
export function idFor(element: Element, prefix: string): string {
  const id = element.getAttribute("id") ?? `${prefix}-${element.id}`;
  element.beforeResponse(() => element.setAttribute("id", element.getAttribute("id") ?? id));
  return id;
}

/** The outermost component of an element. */
export function componentOf(element: Element | null | undefined): Component | undefined {
  return element?.components.at(-1) as Component | undefined;
}

export function parentOf(component: Component): Component | undefined {
  const { components, parent } = component.element;
  const around = components[components.indexOf(component) + 1];
  if (around) return around as Component;
  return parent?.lineage().find((each) => each.components[0])?.components[0] as
    Component | undefined;
}

/** The nearest components below an element. */
export function componentsIn(element: Element): Component[] {
  return element.children.flatMap((child) => componentOf(child) ?? componentsIn(child));
}
