import { callIn } from "../java/method-table";
import type { Run } from "../java/run";
import { orUnknown, type Value } from "../java/values";
import { spread } from "../jdk/sequence";
import { append, componentOf } from "./children";
import { COMMON } from "./common";
import { Component } from "./component";
import { recordCall } from "./settings";

/**
 * An object of a library class that has no model. It remembers what it is given, and is drawn as a
 * card if the demo turns out to use it as a component.
 */
export class Foreign extends Component {
  constructor(run: Run, type: string, args: readonly Value[]) {
    super(run, type, { tag: "", methods: COMMON });
    recordCall(run, this, [], args);
    this.adopt(run, args);
  }

  override isA(type: string): boolean | undefined {
    return type === this.type || undefined;
  }

  override call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    if (!this.owner) recordCall(run, this, [`${name}()`], args);
    if (name !== "getLocale" && COMMON.has(name)) {
      this.remember(name, args);
      return run.unreported(() => callIn(COMMON, [this, this], run, name, args));
    }
    if (!/^(set|add|with)([A-Z]|$)/.test(name)) {
      return args.length === 0 ? this.state.get(name.replace(/^(get|is)/, "")) : undefined;
    }
    this.remember(name, args);
    this.adopt(run, args);
    return this;
  }

  private remember(name: string, args: readonly Value[]): void {
    if (name.startsWith("set")) this.state.set(name.slice("set".length), orUnknown(args[0]));
  }

  /** Components that it is given show inside its card, unless they have a place already. */
  private adopt(run: Run, args: readonly Value[]): void {
    const given = spread(args).flatMap((value) => {
      const component = componentOf(run, value);
      return component && !(component instanceof Foreign) ? [component] : [];
    });
    if (given.length === 0) return;
    run.skip(`The preview does not know what ${this.type} does.`, false, this);
    append(
      run,
      this,
      given.filter(({ parent }) => !parent),
    );
  }
}
