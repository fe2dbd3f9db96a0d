import type { FileLines } from "../../places/highlight";
import { PREVIEW_LIMITS } from "../limits";
import type { Remark } from "../types";
import { Page } from "../vaadin/page";
import type { ClassModel } from "./class-model";
import type { Code } from "./code";
import type { Field, Method } from "./members";
import type { Scope } from "./scope";
import type { Instance, LibraryObject, TypeName, Value } from "./values";

/** How a statement ends, if not by going on to the next. */
export type Exit =
  | { kind: "return" | "yield"; value: Value }
  | { kind: "break" | "continue"; label: string | null }
  /** Code that was skipped may have left the loop. */
  | { kind: "lost" };

export interface Frame {
  scope: Scope;
  method: Method | null;
  statement: Code;
  /** The call or `new` under way. */
  site: Code;
}

class OutOfSteps extends Error {}

/** A listener being tried out, to learn what it would do. */
export interface Trial {
  since: number;
  needsLive: boolean;
}

export interface Skip extends Remark {
  /** The objects at work below the demo's statement. A card for one of them tells all there is. */
  within: (Instance | LibraryObject)[];
}

/** The state of one evaluation. */
export abstract class Run {
  frames: Frame[] = [];
  steps: number = PREVIEW_LIMITS.steps;
  nesting = 0;
  trial: Trial | null = null;
  readonly statics = new Map<Field, Value>();
  /** In the order of first use. */
  readonly classes = new Set<ClassModel>();
  /** Those whose static blocks have run. */
  readonly initialised = new Set<ClassModel>();
  readonly skips: Skip[] = [];
  readonly assumptions: Remark[] = [];
  readonly page = new Page();

  constructor(readonly demoPath: string) {}

  abstract evaluate(code: Code | null | undefined, scope: Scope): Value;
  abstract execute(code: Code | null | undefined, scope: Scope): Exit | undefined;
  /** Undefined where neither the repository nor a model has the method. */
  abstract tryCall(receiver: Value, name: string, args: readonly Value[]): Value | undefined;
  abstract call(receiver: Value | undefined, name: string, ...args: Value[]): Value;
  /** Calls a lambda, or an object that implements a functional interface. */
  abstract apply(callback: Value | undefined, ...args: Value[]): Value;
  abstract construct(type: TypeName, args: readonly Value[], scope?: Scope): Value;
  abstract callLibrary(type: string, name: string, args: readonly Value[]): Value | undefined;
  abstract libraryConstant(owner: TypeName, name: string): Value;
  /** Gives an instance the part that its library superclass makes. */
  abstract extend(instance: Instance, heir: ClassModel, args: readonly Value[]): void;
  /** The value of a field with `@Id`, which a template supplies. */
  abstract fromTemplate(instance: Instance, field: Field): Value;
  /** Told of each call that the demo makes to one of the repository's objects. */
  abstract configured(instance: Instance, names: readonly string[], args: readonly Value[]): void;

  get frame(): Frame | undefined {
    return this.frames.at(-1);
  }

  spend(steps: number): void {
    const had = this.steps;
    if ((this.steps -= steps) >= 0) return;
    if (had >= 0)
      this.skip(
        "It takes more steps than the preview follows.",
        this.frame && this.isDemoCode(this.frame.scope),
      );
    throw new OutOfSteps();
  }

  /** Runs `work` on behalf of earlier frames, until it ends or the steps run out. */
  attempt<Result>(frames: readonly Frame[], work: () => Result): Result | undefined {
    const before = { frames: this.frames, nesting: this.nesting };
    this.frames = [...frames];
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    } finally {
      Object.assign(this, before);
    }
  }

  /** Runs `work` on a share of the steps, so that the rest goes on if it uses them up. */
  within<Result>(share: number, frames: readonly Frame[], work: () => Result): Result | undefined {
    const kept = Math.max(0, this.steps - share);
    this.steps -= kept;
    const result = this.attempt(frames, work);
    this.steps += kept;
    return result;
  }

  /** Where the evaluation stands, for work that is put off until later. */
  bookmark(): Frame[] {
    const frame = this.frames[this.demoDepth()];
    return frame ? [{ ...frame }] : [];
  }

  /** Demos and their helpers, as opposed to the add-on that they show. */
  isDemoCode({ model }: Scope): boolean {
    const { path } = model.source.file;
    const inTests = (file: string): boolean => file.includes("src/test/");
    return path === this.demoPath || inTests(path) || !inTests(this.demoPath);
  }

  /** Reports the demo's statement under way as left out, wholly or in part. */
  skip(reason: string, evenInCard = false, about?: LibraryObject): void {
    if (this.trial) {
      this.trial.needsLive = true;
      return;
    }
    const depth = this.demoDepth();
    const remark = this.remark(this.frames[depth], reason);
    if (!remark || (this.skips.length >= PREVIEW_LIMITS.items && !evenInCard)) return;
    const inner = evenInCard ? [] : this.frames.slice(depth + 1);
    const within = inner.flatMap(({ scope }) => scope.self ?? []);
    this.skips.push({ ...remark, within: about ? [...within, about] : within });
  }

  /** For work whose gaps its caller reports as one. */
  unreported<Result>(work: () => Result): Result {
    const count = this.skips.length;
    const result = work();
    this.skips.length = count;
    return result;
  }

  assume(reason: string): void {
    const remark = this.remark(this.frames[this.demoDepth()], reason);
    const known = this.assumptions.some((assumption) => assumption.reason === reason);
    if (remark && !known && !this.trial) this.assumptions.push(remark);
  }

  /** A listener on trial may change only what it has made itself. */
  mayChange(object: { born: number }): boolean {
    if (!this.trial || object.born > this.trial.since) return true;
    this.trial.needsLive = true;
    return false;
  }

  /** Notes the call under way as one that shapes `object`: in a helper, and in the demo's file. */
  mark({ lines }: LibraryObject): void {
    if (!lines || lines.length > PREVIEW_LIMITS.loopRounds) return;
    const own = this.frames.findLast(({ scope }) => pathOf(scope) === this.demoPath);
    for (const frame of new Set([own, this.frames[this.demoDepth()]])) {
      if (!frame) continue;
      const { site } = frame;
      const start = site.type === "method_invocation" ? (site.field("name") ?? site) : site;
      lines.push(linesOf(frame.scope, start.firstLine, site.lastLine));
    }
  }

  private demoDepth(): number {
    return this.frames.findLastIndex(({ scope }) => this.isDemoCode(scope));
  }

  private remark(frame: Frame | undefined, reason: string): Remark | undefined {
    if (!frame) return undefined;
    const { statement, scope } = frame;
    const code = statement.text.slice(0, 400).replace(/\s+/g, " ").slice(0, 120);
    return { lines: linesOf(scope, statement.firstLine, statement.lastLine), code, reason };
  }
}

export function pathOf(scope: Scope): string {
  return scope.model.source.file.path;
}

export function linesOf(scope: Scope, from: number, to: number): FileLines {
  return { path: pathOf(scope), ranges: [{ from, to }] };
}
