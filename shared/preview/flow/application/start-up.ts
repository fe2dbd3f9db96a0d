import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, Unknown, type Value } from "../../language/values/value";
import type { StartUpClass } from "../../protocol/program";
import { Facts } from "../core/facts";
import { sessionOf } from "../core/session";
import { turnOf } from "../core/turn";
import { uiOf } from "../core/ui";
import { beansOf, CONTEXT, inOrder } from "./beans";
import { isBeanClass, type Definition } from "./definitions";
import { observersOf } from "./events";
import { requestOf, RESPONSE } from "./request";
import { SERVER_PACKAGE, serviceOf } from "./service";
import { ARGUMENTS, LIFE_EVENTS, RUNNERS } from "./spring-classes";
import { chooseLocale, providedLocales } from "./translations";

/** Runs one piece of the start-up. It reports what goes wrong, and never throws. */
export type Step = (work: () => void) => void;

const INIT_LISTENER = `${SERVER_PACKAGE}.VaadinServiceInitListener`;

/** The rest of what an app shell can set, such as a title or an icon, has no place in a pane. */
const ADDS_TO_PAGE = /\badd(Link|Inline\w+)\(/;

/** All that happens on a server before the first view is made, in a server's order. */
class StartUp {
  constructor(
    private readonly machine: Machine,
    private readonly step: Step,
  ) {}

  run(): string[] {
    const { machine } = this;
    const turn = turnOf(machine);
    if (turn.program.startUp.length > 0) {
      // Runners only fill data, while an init listener may change any view.
      turn.postpone(() =>
        this.each(
          () => this.listed("runner"),
          (each) => this.bean(each),
        ),
      );
      this.initService();
      turn.postpone(() => {
        this.announce(LIFE_EVENTS.beforeRunners);
        this.each(
          () => this.ofType(RUNNERS),
          (each) => this.runRunner(each),
        );
        this.announce(LIFE_EVENTS.afterRunners);
      });
    }
    const locales = this.initSession();
    this.configurePage();
    this.tell(serviceOf(machine).uiListeners, "UIInitEvent", { getUI: uiOf(machine) });
    return locales;
  }

  private initService(): void {
    const event = this.event("ServiceInitEvent", {});
    this.each(
      () => [...new Set([...this.listed("init-listener"), ...this.ofType([INIT_LISTENER])])],
      (each) => this.call(each, "serviceInit", event),
    );
    this.publish(event);
  }

  private initSession(): string[] {
    const { machine } = this;
    const session = sessionOf(machine);
    let tags: string[] = [];
    this.step(() => {
      const provided = providedLocales(machine);
      if (provided.length > 0)
        uiOf(machine).locale = session.locale = chooseLocale(machine, provided) ?? null;
      tags = provided.map((each) => machine.text(machine.invoke(each, "toLanguageTag")));
    });
    const facts = {
      getSession: session,
      getRequest: requestOf(machine),
      getResponse: new JavaObject(RESPONSE),
    };
    this.tell(serviceOf(machine).sessionListeners, "SessionInitEvent", facts);
    return tags;
  }

  private configurePage(): void {
    const settings = new JavaObject(`${SERVER_PACKAGE}.AppShellSettings`);
    this.each(
      () => this.listed("app-shell", ADDS_TO_PAGE),
      (each) => this.call(each, "configurePage", settings),
    );
  }

  private runRunner(definition: Definition): void {
    const takesTexts = definition.type.isSubtypeOf(RUNNERS[0]);
    this.call(
      definition,
      "run",
      takesTexts ? new JavaArray("java.lang.String", []) : new JavaObject(ARGUMENTS),
    );
  }

  private announce(events: readonly string[]): void {
    const context = new JavaObject(CONTEXT);
    for (const name of events)
      this.publish(new Facts(name, { getSource: context, getApplicationContext: context }));
  }

  private tell(listeners: readonly Value[], name: string, facts: Record<string, Value>): void {
    const event = this.event(name, facts);
    this.each(
      () => [...listeners],
      (listener) => this.machine.call(listener, event),
    );
    this.publish(event);
  }

  private publish(event: JavaObject): void {
    this.each(
      () => observersOf(this.machine).filter(({ hears }) => hears(event)),
      ({ tell }) => tell(event),
    );
  }

  private event(name: string, facts: Record<string, Value>): Facts {
    const service = serviceOf(this.machine);
    return new Facts(`${SERVER_PACKAGE}.${name}`, {
      ...facts,
      getSource: service,
      getService: service,
    });
  }

  private bean(definition: Definition): Value {
    return isBeanClass(definition.type) ? beansOf(this.machine).get(definition) : null;
  }

  private call(definition: Definition, method: string, argument: Value): void {
    const { machine } = this;
    const bean = beansOf(machine).get(definition);
    const { site } = definition.declaration;
    // What kept it from being made has been reported.
    if (!(bean instanceof Unknown))
      machine.at(site ? [site] : [], () => machine.invoke(bean, method, argument));
  }

  /** The classes themselves, without the beans that their methods make. */
  private listed(wanted: StartUpClass["role"], word = /(?:)/): Definition[] {
    const { machine } = this;
    const turn = turnOf(machine);
    const { startUp, java } = turn.program;
    return startUp.flatMap(({ role, className, path, line }) => {
      if (role !== wanted || !word.test(java[path] ?? "")) return [];
      const type = machine.classNamed(className);
      if (type.origin !== "source") {
        const reason = `${type.simpleName} runs when the application starts, and is not in this repository.`;
        turn.remark("gave-up", reason, { path, line, lastLine: line });
        return [];
      }
      const own = beansOf(machine).definitions.in(type).slice(0, 1);
      return wanted !== "init-listener" || type.isSubtypeOf(INIT_LISTENER) ? own : [];
    });
  }

  private ofType(names: readonly string[]): Definition[] {
    const word = new RegExp(names.map((name) => name.replace(/.*\./, "")).join("|"));
    const all = beansOf(this.machine).definitions.mentioning(word);
    return inOrder(all.filter(({ type }) => names.some((name) => type.isSubtypeOf(name))));
  }

  /** One step finds the items, and each has a step of its own. */
  private each<Item>(find: () => readonly Item[], work: (item: Item) => void): void {
    let items: readonly Item[] = [];
    this.step(() => void (items = find()));
    for (const item of items) this.step(() => work(item));
  }
}

/** Starts the application, and gives the language tags that it has translations for. */
export function startApplication(machine: Machine, step: Step): string[] {
  return new StartUp(machine, step).run();
}
