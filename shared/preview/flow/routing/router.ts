import { annotationOf, type JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import { Unknown, type Value } from "../../language/values/value";
import type { RouteTarget } from "../../protocol/program";
import type { Element } from "../dom/element";
import { Component, elementOf } from "../core/component";
import { callListener, turnOf } from "../core/turn";
import { uiOf } from "../core/ui";
import { instantiate } from "./instantiate";
import { NavigationEvent, type Trigger, type Visit } from "./navigation-events";
import { findRoute, HAS_URL_PARAMETER, layoutsOf, ROUTER, urlParameterOf } from "./routes";
import { URL_PARAMETER } from "./templates";

const MOST_REDIRECTS = 20;
const MOST_FRAMES = 3;

export type Stage = "BeforeEnter" | "BeforeLeave" | "AfterNavigation";

function componentsBelow(machine: Machine, value: Value): Value[] {
  if (!(value instanceof Component)) return [];
  const outsideIn = elementOf(machine, value).subtree().toReversed();
  return outsideIn.flatMap(({ components }) => components.toReversed());
}

/** Takes the UI from view to view. Another demo is the window's to open. */
export class Router {
  current: Visit | undefined;
  /** Those that were added to the UI. */
  readonly listeners: Record<Stage, Value[]> = {
    BeforeEnter: [],
    BeforeLeave: [],
    AfterNavigation: [],
  };
  private shown: Element | undefined;
  private frames = 0;

  constructor(private readonly machine: Machine) {}

  /** Shows the demo's own view. The window stands in for its layouts. */
  open(type: JavaClass, location: string): void {
    const match = findRoute(this.machine, location);
    const parameters = match?.route.className === type.name ? match.parameters : new Map();
    this.show({ location, type, parameters, chain: [] }, "PAGE_LOAD");
  }

  /** Gives the view, which is not known if it is another demo's. */
  navigate(address: string, trigger: Trigger): Value {
    const { visit, route } = this.find(address);
    const go = (): Value => {
      const { program, report } = turnOf(this.machine);
      const { demoId } = route;
      if (demoId === null || demoId === program.demoId || !this.current) {
        return this.show(visit, trigger);
      }
      report.effects.push({ kind: "navigate", demoId, location: visit.location });
      return new Unknown("The view is another demo, which starts afresh.", undefined);
    };
    const event = new NavigationEvent("BeforeLeave", visit, trigger);
    this.tell("BeforeLeave", event, componentsBelow(this.machine, uiOf(this.machine)));
    if (event.redirect !== undefined) return this.show(this.find(event.redirect).visit, trigger);
    if (!event.postponed) return go();
    event.proceed = go;
    return null;
  }

  /** Goes where a link or the page's location leads. */
  follow(address: string, trigger: Trigger): void {
    const { machine } = this;
    if (findRoute(machine, address)) this.navigate(address, trigger);
    else turnOf(machine).report.effects.push({ kind: "leave", url: address });
  }

  /** Makes the view afresh. */
  reload(): void {
    const { current } = this;
    this.current = undefined;
    if (current) this.show({ ...current, chain: [] }, "PAGE_LOAD");
  }

  /** The view of an address inside its layouts, as a frame on the same server would show it. */
  framed(address: string): Element | undefined {
    if (!findRoute(this.machine, address) || this.frames >= MOST_FRAMES) return undefined;
    this.frames++;
    try {
      const visit = this.enter(this.find(address).visit, "PAGE_LOAD", true);
      const outermost = visit.chain.reduce((content, layout) => {
        this.machine.invoke(layout, "showRouterLayoutContent", content);
        return layout;
      });
      const element = elementOf(this.machine, outermost);
      element.whenAttached(() => this.arrive(visit, "PAGE_LOAD"));
      return element;
    } finally {
      this.frames--;
    }
  }

  /** Puts something in the place of the view. */
  place(view: Value): void {
    const { machine } = this;
    const element = elementOf(machine, view);
    if (element === this.shown) return;
    this.shown?.remove();
    this.shown = element;
    if (turnOf(machine).program.stretch) {
      for (const side of ["width", "height"]) {
        if (!element.style.has(side)) element.setStyle(side, "100%");
      }
    }
    uiOf(machine).element.insert(0, element);
  }

  private find(address: string): { visit: Visit; route: RouteTarget } {
    const { machine } = this;
    const match = findRoute(machine, address);
    if (!match) {
      throw javaError(`${ROUTER}.NotFoundException`, `Couldn't find route for '${address}'`);
    }
    // A tabbed group's own route leads on to its first demo.
    const { demoId } = match.route;
    const route =
      turnOf(machine).program.routes.find((each) => demoId !== null && each.demoId === demoId) ??
      match.route;
    const type = machine.classNamed(route.className);
    const location = address.replace(/^\.?\//, "");
    return { route, visit: { location, type, parameters: match.parameters, chain: [] } };
  }

  private show(wanted: Visit, trigger: Trigger): Value {
    const visit = this.enter(wanted, trigger, false);
    const [view = null] = visit.chain;
    this.current = visit;
    this.place(view);
    this.arrive(visit, trigger);
    return view;
  }

  /** Makes the view, and follows where its observers send the visit. */
  private enter(visit: Visit, trigger: Trigger, framed: boolean, redirects = 0): Visit {
    const { machine, current } = this;
    if (redirects > MOST_REDIRECTS) throw javaError("StackOverflowError");
    if (visit.type.origin !== "source") {
      throw new GiveUp(
        `${visit.type.simpleName} is not in this repository, or cannot be followed.`,
      );
    }
    if (
      visit.type.ancestry.every(
        ({ origin, name }) => origin === "source" || name === "java.lang.Object",
      )
    )
      throw javaError(
        "IllegalArgumentException",
        `${visit.type.simpleName} is not a component, so Vaadin does not serve its route.`,
      );
    const event = new NavigationEvent("BeforeEnter", visit, trigger);
    this.tell("BeforeEnter", event, []);
    for (const type of [visit.type, ...(framed ? layoutsOf(visit.type) : [])].toReversed()) {
      if (event.redirect !== undefined) break;
      const kept = !framed && current?.type === type ? current.chain[0] : undefined;
      const made = kept ?? known(instantiate(machine, type));
      visit.chain.unshift(made);
      if (type === visit.type) machine.attempt(() => this.giveParameter(made, event));
      this.observe("BeforeEnter", event, componentsBelow(machine, made));
    }
    if (event.redirect === undefined) return visit;
    return this.enter(this.find(event.redirect).visit, trigger, framed, redirects + 1);
  }

  private giveParameter(view: Value, event: NavigationEvent): void {
    const { machine } = this;
    const parameter = urlParameterOf(event.visit.type);
    if (!parameter || !machine.isInstance(view, HAS_URL_PARAMETER)) return;
    const text = event.visit.parameters.get(URL_PARAMETER);
    let value: Value = text ?? null;
    if (text !== undefined && parameter.type.simpleName !== "String") {
      value = machine.invokeStatic(parameter.type, "valueOf", text);
    } else if (text === undefined && annotationOf(parameter, "WildcardParameter")) value = "";
    else if (text === undefined && !annotationOf(parameter, "OptionalParameter")) {
      value = new Unknown("The route's parameter comes from an address.", undefined);
    }
    machine.invoke(view, "setParameter", event, value);
  }

  private arrive(visit: Visit, trigger: Trigger): void {
    const observers = componentsBelow(this.machine, visit.chain.at(-1) ?? null);
    this.tell("AfterNavigation", new NavigationEvent("AfterNavigation", visit, trigger), observers);
  }

  private tell(stage: Stage, event: NavigationEvent, observers: readonly Value[]): void {
    const { machine } = this;
    for (const listener of this.listeners[stage].slice()) {
      machine.attempt(() => callListener(machine, listener, event));
    }
    this.observe(stage, event, observers);
  }

  private observe(stage: Stage, event: NavigationEvent, observers: readonly Value[]): void {
    const { machine } = this;
    const method = stage.charAt(0).toLowerCase() + stage.slice(1);
    for (const observer of observers) {
      if (event.redirect !== undefined || event.postponed) return;
      if (!machine.isInstance(observer, `${ROUTER}.${stage}Observer`)) continue;
      machine.attempt(() => machine.invoke(observer, method, event));
    }
  }
}

const makeRouter = (machine: Machine): Router => new Router(machine);

export function routerOf(machine: Machine): Router {
  return machine.state(makeRouter);
}
