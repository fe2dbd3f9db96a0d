import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import type { JsonObject } from "../../protocol/json";
import type { Listening } from "../dom/listening";
import { subscribe, type Undo } from "../dom/state-node";
import { logEvent } from "./event-log";
import { callListener } from "./turn";

/** Every `ComponentEvent`, of Vaadin or of the repository. */
export class ComponentEvent extends JavaObject {
  source: Value = null;
  fromClient = false;
  /** What a library event's getters give, by the getter's name. */
  facts: Record<string, Value> = {};
  /** What the browser sent with it, by expression. */
  data: JsonObject = {};
  /** Removes the listener that is being called. */
  unregister: Undo | undefined;
}

/** Java's listener, or one of the engine's. */
export type Listener = Value | ((event: ComponentEvent) => void);

export interface Subscription {
  type: JavaClass;
  listener: Listener;
  /** The DOM listener that fires it, for a `@DomEvent`. */
  listening?: Listening;
}

/** A component's listeners. As in Flow, one hears the events of exactly its class. */
export class EventBus extends JavaObject {
  readonly subscriptions: Subscription[] = [];

  constructor(
    private readonly machine: Machine,
    readonly owner: JavaObject,
  ) {
    super("com.vaadin.flow.component.ComponentEventBus");
  }

  add(subscription: Subscription): Undo {
    subscribe(this.subscriptions, subscription);
    return () => this.remove(subscription);
  }

  of(typeName: string): Subscription[] {
    return this.subscriptions.filter(({ type }) => type.name === typeName);
  }

  fire(event: ComponentEvent): void {
    logEvent(this.machine, this.owner, event, event.facts);
    if (this.subscriptions.length === 0) return;
    const type = this.machine.classOf(event);
    for (const subscription of this.subscriptions.filter((each) => each.type === type)) {
      this.deliver(subscription, event);
    }
  }

  deliver(subscription: Subscription, event: ComponentEvent): void {
    const { listener } = subscription;
    event.unregister = () => this.remove(subscription);
    if (typeof listener === "function") listener(event);
    else this.machine.attempt(() => callListener(this.machine, listener, event));
    event.unregister = undefined;
  }

  private remove(subscription: Subscription): void {
    const index = this.subscriptions.indexOf(subscription);
    if (index >= 0) this.subscriptions.splice(index, 1);
    subscription.listening?.remove();
  }
}
