import { JavaObject } from "../../language/values/value";
import type { Machine, Site } from "../../language/values/machine";
import type { Json } from "../../protocol/json";
import type { ScriptCall } from "../../protocol/update";
import type { Element } from "../dom/element";
import { turnOf } from "./turn";

export const RUNS_SCRIPT = "It runs JavaScript.";

/** Functions of an element that the repository may call while its scripts are off. */
const HARMLESS =
  /^(focus|blur|click|select|scroll|scrollTo|scrollBy|scrollIntoView|scrollToIndex|scrollToStart|scrollToEnd|open|close|toggle|validate|checkValidity|clear|recalculateColumnWidths|notifyResize|requestContentUpdate|generateCellClassNames|generateCellPartNames)$/;

export const PENDING_RESULT = "com.vaadin.flow.component.page.PendingJavaScriptResult";

export type Script = { kind: "function"; name: string } | { kind: "script"; code: string };

/** Whether the browser would run it for the repository. */
export function mayRun(machine: Machine, script: Script): boolean {
  const isHarmless = script.kind === "function" && HARMLESS.test(script.name);
  return isHarmless || turnOf(machine).program.scripts;
}

/** A call that is on its way to the browser: Flow's `PendingJavaScriptResult`. */
export class PendingScript extends JavaObject {
  readonly handlers: ((ok: boolean, value: Json) => void)[] = [];
  state: "waiting" | "sent" | "cancelled" = "waiting";
  /** Its result is one of `elemental.json`, whatever the version of Vaadin. */
  elemental = false;

  constructor(
    readonly element: Element | null,
    readonly script: Script,
    /** Asked for when the call is sent, since an element among them may be attached by then. */
    readonly args: () => Json[],
    /** The repository's statement that asked for it. */
    readonly from: Site | undefined,
  ) {
    super(PENDING_RESULT);
  }
}

/** The calls of a run, in Flow's order. */
export class Scripts {
  private queue: PendingScript[] = [];
  private readonly awaited = new Map<number, PendingScript>();
  private count = 0;

  constructor(private readonly machine: Machine) {}

  /** A page's call is queued at once, and an element's just before the response. */
  schedule(pending: PendingScript): PendingScript {
    const { element, script, from } = pending;
    const turn = turnOf(this.machine);
    this.machine.allocate(10);
    if (from && !mayRun(this.machine, script)) {
      if (element) element.scripted = true;
      element?.touch();
      turn.remark("needs-scripts", RUNS_SCRIPT, from);
    } else if (element) {
      element.whenAttached(() => element.beforeResponse(() => this.queue.push(pending)));
    } else this.queue.push(pending);
    return pending;
  }

  /** The calls to send now. Those of an invisible element wait until it shows. */
  take(): ScriptCall[] {
    const waiting = this.queue.filter(
      ({ state, element }) => state === "waiting" && (element?.attached ?? true),
    );
    const isDue = ({ element }: PendingScript): boolean => element?.visibleInTree ?? true;
    this.queue = waiting.filter((pending) => !isDue(pending));
    return waiting.filter(isDue).map((pending) => {
      const { element, script, from, handlers } = pending;
      pending.state = "sent";
      if (handlers.length > 0) this.awaited.set(++this.count, pending);
      return {
        ...script,
        node: element?.id ?? null,
        args: pending.args(),
        ...(handlers.length > 0 && { result: this.count }),
        from: from ? { path: from.path, line: from.line } : null,
      };
    });
  }

  settle(result: number, ok: boolean, value: Json): void {
    const pending = this.awaited.get(result);
    this.awaited.delete(result);
    for (const handler of pending?.handlers ?? []) handler(ok, value);
  }
}

const makeScripts = (machine: Machine): Scripts => new Scripts(machine);

export function scriptsOf(machine: Machine): Scripts {
  return machine.state(makeScripts);
}

/** For the engine's own components: calls `focus`, `$connector.set` or the like on an element. */
export function callFunction(element: Element, name: string, ...args: Json[]): PendingScript {
  const pending = new PendingScript(element, { kind: "function", name }, () => args, undefined);
  return scriptsOf(element.machine).schedule(pending);
}
