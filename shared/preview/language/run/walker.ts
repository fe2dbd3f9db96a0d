import type { LoadedClass } from "../classes/loaded-class";
import { SourceField } from "../classes/source-members";
import { extensionsIn } from "../lombok/extensions";
import type { Declaration, Typed, TypedOf, TypedStatement, TypedSwitch } from "../types/typed-tree";
import { STEPS } from "../values/limits";
import { JavaObject, type Unknown, type Value } from "../values/value";
import { anyOf, objectsIn } from "./doubts";
import { reach, type Frame } from "./frame";
import { Lambda, MethodReference, ReferenceSite } from "./functions";
import { arraysAmong, doubtField, doubtItems } from "./parts";
import { bindUnknown } from "./patterns";

/** What calls would do, if they were made. Each gives what the call may return. */
export interface Effects {
  readonly cause: Unknown;
  ofCall(receiver: Value, name: string, args: readonly Value[], from?: LoadedClass): Value;
  ofStaticCall(type: LoadedClass, name: string, args: readonly Value[]): Value;
  /** `this(…)` or `super(…)`. */
  ofConstruction(type: LoadedClass, self: Value, args: readonly Value[]): void;
  /** The value of a field in each object that a value may be. */
  ofReading(holder: Value, name: string): Value;
}

/**
 * Goes through code without running it. Every branch is taken once, each variable and field that
 * is assigned becomes unknown, and an expression gives the objects that it may be.
 */
export class Walker {
  readonly escapes = new Set<string>();
  /** What the code may return. */
  readonly results: Value[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly effects: Effects,
  ) {}

  statements(nodes: readonly TypedStatement[] = []): void {
    for (const node of nodes) this.statement(node);
  }

  private statement(node: TypedStatement): void {
    const { frame } = this;
    switch (node.kind) {
      case "local":
        return this.declare(node.declarations);
      case "expression":
        this.expression(node.value);
        return;
      case "return":
      case "yield":
      case "throw":
        if (node.value) this.results.push(this.expression(node.value));
        // Nothing here catches it, so the rest is run as if the demo were not about to fail.
        if (node.kind !== "throw" || frame.catching > 0) this.escapes.add(node.kind);
        return;
      case "jump":
        this.escapes.add(node.jump);
        return;
      case "if":
        this.expression(node.condition);
        this.statements(node.yes());
        return this.statements(node.no?.());
      case "block":
        return this.statements(node.body());
      case "loop":
      case "for-each":
        return this.landing(["break ", "continue ", `continue ${node.label}`], () => {
          if (node.kind === "for-each")
            this.declare([{ variable: node.variable, value: node.source }]);
          else this.all(node.condition ? [node.condition, ...node.updates] : node.updates);
          this.statements(node.body());
        });
      case "labelled":
        return this.landing([`break ${node.label}`], () => this.statements(node.body()));
      case "switch":
        return this.landing(["break "], () => this.cases(node));
      case "try":
        this.declare(node.resources);
        this.statements(node.body());
        for (const { variable, body } of node.catches) {
          this.declare([{ variable, value: undefined }]);
          this.statements(body());
        }
        return this.statements(node.last?.());
      case "construct":
        return this.effects.ofConstruction(node.of, frame.self, this.all(node.args));
      case "class":
        return;
    }
  }

  expression(node: Typed): Value {
    const { frame, effects } = this;
    const { vm } = frame;
    vm.journal.step(STEPS.walk);
    switch (node.kind) {
      case "constant":
        return node.value instanceof JavaObject ? node.value : this.anyOf([node.value]);
      case "local":
        return reach(frame, node.route).locals[node.variable.slot] ?? this.anyOf([]);
      case "this":
        return reach(frame, { ...node.route, lambdas: 0 }).self;
      case "field":
        return this.read(node);
      case "index":
        return this.anyOf(this.all([node.array, node.index]));
      case "call":
        return this.call(node);
      case "new":
        return effects.ofStaticCall(node.of, "new", this.all(node.args));
      case "new-array":
        return this.anyOf(this.all(node.lengths));
      case "array":
        return this.anyOf(this.all(node.items));
      case "assign":
        return this.assign(node.target, this.expression(node.value));
      case "unary":
      case "cast":
        return this.anyOf([this.expression(node.operand)]);
      case "binary":
        this.all([node.left, node.right]);
        return this.anyOf([]);
      case "conditional":
        return this.anyOf(this.all([node.condition, node.yes, node.no]));
      case "instanceof":
        bindUnknown(frame, node.pattern, this.anyOf([this.expression(node.operand)]));
        return this.anyOf([]);
      case "lambda":
        return new Lambda(vm, node, frame.capture());
      case "reference":
        return new MethodReference(
          new ReferenceSite(vm, node, frame.body),
          node.receiver ? this.expression(node.receiver) : null,
        );
      case "switch":
        this.landing(["break ", "yield"], () => this.cases(node));
        return this.anyOf(this.results);
      default:
        return this.anyOf([]);
    }
  }

  private declare(declarations: readonly Declaration[]): void {
    for (const { variable, value } of declarations)
      this.frame.locals[variable.slot] = this.anyOf(value ? [this.expression(value)] : []);
  }

  private read({ object, slot, name }: TypedOf<"field">): Value {
    const holder = object ? this.expression(object) : null;
    if (!(slot instanceof SourceField))
      return object ? this.effects.ofReading(holder, name) : this.anyOf([]);
    // Nothing of the demo is in a library's class that has not started.
    if (slot.isStatic)
      return slot.owner.isFromLibrary && !slot.owner.isInitialised
        ? this.anyOf([])
        : slot.get(null);
    return holds(holder, slot) ? slot.get(holder) : this.effects.ofReading(holder, name);
  }

  private call({ receiver, of, name, args, from }: TypedOf<"call">): Value {
    const { effects } = this;
    if (!receiver) return effects.ofStaticCall(of as LoadedClass, name, this.all(args));
    const [self = null, ...given] = this.all([receiver, ...args]);
    if (receiver.kind === "this")
      return effects.ofCall(
        self,
        name,
        given,
        of ?? (self instanceof JavaObject ? undefined : receiver.type?.type),
      );
    const extension = extensionsIn(from).find((each) => each.methods(name).length > 0);
    return extension
      ? effects.ofStaticCall(extension, name, [self, ...given])
      : effects.ofCall(self, name, given);
  }

  private assign(target: Typed, value: Value): Value {
    const { vm, locals } = this.frame;
    const { cause } = this.effects;
    if (target.kind === "local") {
      const { slot } = target.variable;
      locals[slot] = this.anyOf([locals[slot] ?? null, value]);
    } else if (target.kind === "index") {
      const [array = null] = this.all([target.array, target.index]);
      doubtItems(
        array instanceof JavaObject ? [array] : arraysAmong(vm, objectsIn(array)),
        cause,
        value,
      );
    } else if (target.kind === "field") {
      const { object, slot, name } = target;
      const holder = object ? this.expression(object) : null;
      if (slot instanceof SourceField && (slot.isStatic || holds(holder, slot)))
        slot.store(holder, this.anyOf([slot.get(holder), value]));
      else doubtField(vm, objectsIn(holder), name, cause, value);
    }
    return value;
  }

  private cases({ subject, cases }: TypedSwitch): void {
    const value = this.anyOf([this.expression(subject), this.effects.cause]);
    for (const { patterns, guard, body } of cases) {
      for (const pattern of patterns) bindUnknown(this.frame, pattern, value);
      if (guard) this.expression(guard);
      this.statements(body);
    }
  }

  /** These jumps end inside `walk`, unless code before it made them. */
  private landing(jumps: readonly string[], walk: () => void): void {
    const own = jumps.filter((jump) => !this.escapes.has(jump));
    walk();
    for (const jump of own) this.escapes.delete(jump);
  }

  private all(nodes: readonly Typed[]): Value[] {
    return nodes.map((node) => this.expression(node));
  }

  private anyOf(values: readonly Value[]): Unknown {
    return anyOf(this.effects.cause, values);
  }
}

function holds(holder: Value, { owner }: SourceField): boolean {
  return holder instanceof JavaObject && (holder.type?.ancestry.includes(owner) ?? false);
}
