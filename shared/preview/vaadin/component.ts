import type { FileLines } from "../../places/highlight";
import { callIn, words, type MethodTable } from "../java/method-table";
import type { Frame, Run } from "../java/run";
import { LibraryObject, orUnknown, type Instance, type Value } from "../java/values";
import type { PropertyValue, Trigger } from "../types";
import type { Deferred } from "./page";

/** The methods that stand for a constructor's arguments, by the kind of argument. */
export interface Takes {
  /** One for each text, in order. */
  texts?: string;
  part?: string;
  listener?: string;
  /** Is given all the others at once. */
  rest?: string;
}

/** A row of the component table. */
export interface Entry {
  /** Empty for a base class, whose subclass names the element with `@Tag`. */
  tag: string;
  /** Its superclasses that the table has too. */
  is?: string;
  methods: MethodTable<Component>;
  /** Its defaults. */
  start?: (self: Component, run: Run) => void;
  takes?: Takes | ((self: Component, args: readonly Value[], run: Run) => void);
  /** Works out what depends on several calls, once the demo has made them all. */
  finish?: (self: Component, run: Run) => void;
}

export interface PendingListener extends Deferred {
  on: string;
  lines: FileLines;
}

const KEEP_THEIR_OWN = /^set(Value|Visible|Enabled)$/;

/** A Vaadin component together with its element. */
export class Component extends LibraryObject {
  override readonly lines: FileLines[] = [];
  readonly origin: Frame[];
  tag: string;
  text: Value = null;
  parent: Component | null = null;
  children: Component[] = [];
  /** Code that was not followed may have added or removed children. */
  uncertain = false;
  /** The demo runs JavaScript on it. */
  scripted = false;
  /** The repository's object that extends it. */
  owner: Instance | null = null;
  /** The `Composite` whose content it is. */
  wrapper: Instance | null = null;
  readonly attributes = new Map<string, Value>();
  readonly properties = new Map<string, Value>();
  readonly style = new Map<string, Value>();
  readonly classes = new Set<string>();
  readonly themes = new Set<string>();
  /** What each setter was last given, by the rest of its name. */
  readonly state = new Map<string, Value>();
  /** Properties that `finish` works out. */
  readonly data: Record<string, PropertyValue> = {};
  readonly triggers: Trigger[] = [];
  readonly listeners: PendingListener[] = [];
  readonly onAttach: Deferred[] = [];

  constructor(
    run: Run,
    readonly type: string,
    readonly entry: Entry,
  ) {
    super();
    run.spend(4);
    this.tag = entry.tag;
    this.origin = run.bookmark();
    run.mark(this);
    entry.start?.(this, run);
  }

  /** The object as the demo's code holds it. */
  get held(): Value {
    return this.wrapper ?? this.owner ?? this;
  }

  override forget(): void {
    this.uncertain = true;
  }

  override isA(type: string): boolean | undefined {
    if (type === this.type || /^(Component|Has(Element|Style|Size))$/.test(type)) return true;
    if (words(this.entry.is ?? "").includes(type)) return true;
    return /^(Has|Abstract|Html)|(Notifier|able|Base)$/.test(type) ? undefined : false;
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    const result = callIn(this.entry.methods, [this, this], run, name, args);
    if (args.length === 1 && name.startsWith("set") && !KEEP_THEIR_OWN.test(name)) {
      this.state.set(name.slice("set".length), orUnknown(args[0]));
    }
    const reads = result === undefined && args.length === 0;
    return reads ? this.state.get(name.replace(/^(get|is)/, "")) : result;
  }
}

/** State that only some kinds of component have, made when first asked for. */
export function extraState<State>(make: () => State): (component: Component) => State {
  const states = new WeakMap<Component, State>();
  return (component) => {
    const state = states.get(component) ?? make();
    states.set(component, state);
    return state;
  };
}
