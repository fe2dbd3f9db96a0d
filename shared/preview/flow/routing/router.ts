import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { Unknown, type Value } from "../../language/values/value";
import type { Element } from "../dom/element";
import { elementOf } from "../core/component";
import { nonNull } from "../core/java-values";
import { callFunction } from "../core/scripts";
import { turnOf } from "../core/turn";
import { uiOf } from "../core/ui";
import { countRedirect, enter, aside, type Entry } from "./entering";
import { NavigationEvent, visitAt, type Trigger, type Visit } from "./navigation-events";
import { calls, observations, redirectOf } from "./observers";
import { dressAsTab, listsDemos } from "./tabbed";

const MOST_FRAMES = 3;

/** A side navigation marks its current item by the page's address, which a frame does not have. */
function announceToMenus(body: Element, visit: Visit): void {
  body.beforeResponse(() => {
    if (body.subtree().some(({ tag, baseTag }) => (baseTag ?? tag) === "vaadin-side-nav-item"))
      callFunction(body, "$connector.navigated", visit.location);
  });
}

/** Takes the UI from view to view. Another demo is the window's to open. */
export class Router {
  current: Visit | undefined;
  withLayouts = true;
  /** The address that is being navigated to. Flow ignores a second call for it. */
  private underWay: string | undefined;
  private shown: Element | undefined;
  private frames = 0;

  constructor(private readonly machine: Machine) {}

  /** Shows the demo's own view. */
  open(visit: Visit): void {
    this.show(visit, "PAGE_LOAD", []);
  }

  /** Goes where a link or the code leads. It gives the view, which is not known if it is another demo's. */
  navigate(address: string, trigger: Trigger): Value {
    const { machine } = this;
    const visit = visitAt(machine, address);
    if (!visit) return this.leaveFor(address);
    if (visit.location === this.underWay) return null;
    const event = new NavigationEvent("BeforeLeave", visit, trigger);
    const observers = observations(uiOf(machine).element, "BeforeLeave", event);
    return this.leave(event, [...calls(machine, "BeforeLeave", event), ...observers]);
  }

  /** Makes the view afresh, and with `layoutsToo` its layouts. */
  reload(trigger: Trigger, layoutsToo: boolean): void {
    const { current } = this;
    if (current)
      this.show({ ...current, chain: [] }, trigger, layoutsToo ? [] : current.chain.slice(1));
  }

  /** The view of an address inside its layouts, as a frame on the same server would show it. */
  framed(address: string): Element | undefined {
    const { machine } = this;
    let visit = this.frames < MOST_FRAMES ? visitAt(machine, address) : undefined;
    if (!visit) return undefined;
    this.frames++;
    try {
      const entry: Entry = { shown: [], kept: [], withLayouts: true };
      for (let count = 0, next: Visit | undefined = visit; next; count = countRedirect(count)) {
        visit = next;
        next = redirectOf(machine, enter(machine, visit, "PAGE_LOAD", entry));
      }
      const arrived = visit;
      const element = elementOf(machine, this.nest(arrived, []));
      element.whenAttached(() => this.arrive(arrived, "PAGE_LOAD", element));
      return element;
    } finally {
      this.frames--;
    }
  }

  /** Puts something on the page, in the place of the view and its layouts. */
  place(root: Value): void {
    const { machine } = this;
    const element = elementOf(machine, root);
    const page = uiOf(machine).element;
    if (element === this.shown) return;
    if (this.shown?.parent === page) this.shown.remove();
    this.shown = element;
    if (turnOf(machine).program.stretch) {
      for (const side of ["width", "height"]) {
        if (!element.style.has(side)) element.setStyle(side, "100%");
      }
    }
    page.insert(0, element);
  }

  private leaveFor(url: string): null {
    turnOf(this.machine).report.effects.push({ kind: "leave", url });
    return null;
  }

  /** Those that have not been told when one postpones are told when it goes on. */
  private leave(event: NavigationEvent, waiting: (() => void)[]): Value {
    const { machine } = this;
    for (let tell = waiting.shift(); tell; tell = waiting.shift()) {
      machine.attempt(tell);
      if (event.externalUrl !== undefined) return this.leaveFor(event.externalUrl);
      const target = redirectOf(machine, event);
      if (target) return this.go(target, "PROGRAMMATIC");
      if (!event.postponed) continue;
      event.proceed = () => this.leave(event, waiting);
      return null;
    }
    return this.go(event.visit, event.trigger);
  }

  private go(visit: Visit, trigger: Trigger, redirects = 0): Value {
    const { program, report } = turnOf(this.machine);
    const { demoId } = visit.route;
    const isAtHand = visit.type.origin !== "unknown";
    if (demoId === null || demoId === program.demoId || (!this.current && isAtHand))
      return this.show(visit, trigger, this.current?.chain ?? [], redirects);
    report.effects.push({ kind: "navigate", demoId, location: visit.location });
    return new Unknown("The view is another demo, which starts afresh.", undefined);
  }

  private show(visit: Visit, trigger: Trigger, kept: readonly Value[], redirects = 0): Value {
    const { machine, underWay } = this;
    this.underWay = visit.location;
    try {
      const event = enter(machine, visit, trigger, {
        shown: this.current?.chain ?? [],
        kept,
        withLayouts: this.withLayouts,
      });
      const target = redirectOf(machine, event);
      if (target) return this.go(target, "PROGRAMMATIC", countRedirect(redirects));
      // The page would go on to such an address. Until then it shows the view.
      const elsewhere = event.externalUrl ?? event.unknown.Forward ?? event.unknown.Reroute;
      if (elsewhere !== undefined) this.leaveFor(elsewhere);
      this.display(visit);
      this.arrive(visit, trigger, uiOf(machine).element);
      return visit.chain[0] ?? null;
    } finally {
      this.underWay = underWay;
    }
  }

  private display(visit: Visit): void {
    const { machine } = this;
    const turn = turnOf(machine);
    const before = this.current?.chain ?? [];
    const troubles = (): number => turn.omissions + turn.report.failures.length;
    const [view = null, layout] = visit.chain;
    const start = troubles();
    this.current = visit;
    announceToMenus(uiOf(machine).element, visit);
    const root = this.nest(visit, before);
    if (layout === undefined) return this.place(root);
    aside(machine, () => this.place(root));
    if (elementOf(machine, view).attached || troubles() === start) return;
    const { simpleName, site } = machine.classOf(nonNull(known(layout)));
    turn.remark(
      "gave-up",
      `The view is shown alone, since ${simpleName} could not be followed to where it puts it.`,
      site,
    );
    this.place(view);
  }

  /** Puts each part of the chain into the next, and gives the outermost. Follows `UIInternals.showRouteTarget`. */
  private nest({ chain, layouts, route }: Visit, before: readonly Value[]): Value {
    const { machine } = this;
    const isInPlace = (content: Value, layout: Value): boolean =>
      before.includes(layout) && before[before.indexOf(layout) - 1] === content;
    for (const [index, layout] of [...before.entries()].slice(1)) {
      const content = before[index - 1] ?? null;
      if (chain.includes(layout) && chain[chain.indexOf(layout) - 1] === content) continue;
      aside(machine, () => machine.invoke(layout, "removeRouterLayoutContent", content));
    }
    const outermost = chain.reduce((content, layout) => {
      if (!isInPlace(content, layout))
        aside(machine, () => machine.invoke(layout, "showRouterLayoutContent", content));
      return layout;
    });
    const tabs = layouts.find(listsDemos);
    if (tabs && !before.includes(outermost)) dressAsTab(machine, tabs, outermost, route.path);
    return outermost;
  }

  private arrive(visit: Visit, trigger: Trigger, within: Element): void {
    const { machine } = this;
    const event = new NavigationEvent("AfterNavigation", visit, trigger);
    const all = [
      ...calls(machine, "AfterNavigation", event),
      ...observations(within, "AfterNavigation", event),
    ];
    for (const tell of all) aside(machine, tell);
  }
}

const makeRouter = (machine: Machine): Router => new Router(machine);

export function routerOf(machine: Machine): Router {
  return machine.state(makeRouter);
}
