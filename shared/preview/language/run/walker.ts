import type { LoadedClass } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import { extensionsIn } from "../lombok/extensions";
import type { Expression, ExpressionOf, Statement, SwitchCase } from "../syntax/ast";
import { JavaObject, type Unknown, type Value } from "../values/value";
import { implicitTarget, superTarget } from "./calls";
import { anyOf, objectsIn } from "./doubts";
import { Local, type Frame } from "./frame";
import { Lambda } from "./functions";
import { classWritten, findVariable, outerSelf } from "./names";
import { arraysAmong } from "./parts";
import { bindUnknown } from "./patterns";
import { doubtField, doubtItems } from "./places";

/** What calls would do, if they were made. Each gives what the call may return. */
export interface Effects {
  readonly cause: Unknown;
  ofCall(receiver: Value, name: string, args: readonly Value[], from?: LoadedClass): Value;
  ofStaticCall(type: LoadedClass, name: string, args: readonly Value[]): Value;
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

  statement(node: Statement): void {
    const { frame } = this;
    const { locals } = frame;
    switch (node.kind) {
      case "local":
        for (const { name, value } of node.declarators)
          frame.declare(name, this.anyOf(value ? [this.expression(value)] : []), undefined);
        return;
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
      case "break":
      case "continue":
        this.escapes.add(`${node.kind} ${node.label}`);
        return;
      case "if":
        this.expression(node.condition);
        for (const branch of node.no ? [node.yes, node.no] : [node.yes]) this.statement(branch);
        return;
      case "block":
        for (const each of node.statements) this.statement(each);
        break;
      case "loop":
      case "for-each":
        this.landing(["break ", "continue ", `continue ${node.label}`], () => {
          if (node.kind === "for-each")
            frame.declare(
              node.variable.name,
              this.anyOf([this.expression(node.source)]),
              undefined,
            );
          else
            for (const each of node.condition ? [node.condition, ...node.updates] : node.updates)
              this.expression(each);
          this.statement(node.body);
        });
        break;
      case "labelled":
        this.landing([`break ${node.label}`], () => this.statement(node.body));
        break;
      case "switch":
        this.landing(["break "], () => this.cases(node.subject, node.cases));
        break;
      case "try":
        this.statement({
          kind: "local",
          declarators: node.resources,
          isFinal: false,
          site: node.site,
        });
        this.statement(node.body);
        for (const { name, body } of node.catches) {
          frame.declare(name, this.anyOf([]), undefined);
          this.statement(body);
        }
        if (node.last) this.statement(node.last);
        break;
      case "construct": {
        const type = node.target === "this" ? frame.owner : frame.owner.superclass;
        if (type) this.effects.ofStaticCall(type, "new", this.all(node.args));
        return;
      }
      case "class":
        return;
    }
    frame.locals = locals;
  }

  expression(node: Expression): Value {
    const { frame, effects } = this;
    frame.vm.step(2);
    switch (node.kind) {
      case "name": {
        const found = findVariable(frame, node.name);
        if (!found || found instanceof Local) return found ? found.value : this.anyOf([]);
        return found.slot.isStatic || found.self instanceof JavaObject
          ? found.slot.get(found.self)
          : effects.ofReading(found.self, node.name);
      }
      case "this":
      case "super":
        return (node.qualifier === undefined ? frame : outerSelf(frame, node.qualifier)).self;
      case "field": {
        const type = classWritten(frame, node.object);
        if (!type) return effects.ofReading(this.expression(node.object), node.name);
        return type instanceof SourceClass
          ? (type.slot(node.name)?.get(null) ?? null)
          : this.anyOf([]);
      }
      case "index":
        return this.anyOf(this.all([node.array, node.index]));
      case "call":
        return this.call(node);
      case "new":
        return effects.ofStaticCall(
          frame.vm.resolve(node.type, frame.owner).type,
          "new",
          this.all(node.args),
        );
      case "new-array":
        return this.anyOf(this.all(node.lengths));
      case "array":
        return this.anyOf(this.all(node.items));
      case "assign":
      case "update":
        return this.assign(
          node.target,
          node.kind === "assign" ? this.expression(node.value) : null,
        );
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
        return new Lambda(frame, node);
      case "reference": {
        const args = [{ kind: "name", name: "passed" } as const];
        const value: Expression = { kind: "call", object: node.object, name: node.name, args };
        const body = (): Statement => ({ kind: "return", value, site: node.site });
        return new Lambda(frame, {
          kind: "lambda",
          parameters: [{ name: "passed", type: undefined }],
          body,
          result: "either",
          site: node.site,
        });
      }
      case "switch":
        this.landing(["break ", "yield"], () => this.cases(node.subject, node.cases));
        return this.anyOf(this.results);
      default:
        return this.anyOf([]);
    }
  }

  private call({ object, name, args }: ExpressionOf<"call">): Value {
    const { frame, effects } = this;
    if (!object || object.kind === "super") {
      const { type, self } = object
        ? superTarget(frame, object.qualifier)
        : implicitTarget(frame, name);
      const isStatic = self === null || (type?.methods(name)[0]?.modifiers.has("static") ?? false);
      if (type && isStatic) return effects.ofStaticCall(type, name, this.all(args));
      return effects.ofCall(
        self,
        name,
        this.all(args),
        object || !(self instanceof JavaObject) ? type : undefined,
      );
    }
    const type = classWritten(frame, object);
    if (type) return effects.ofStaticCall(type, name, this.all(args));
    const [receiver = null, ...given] = this.all([object, ...args]);
    const extension = extensionsIn(frame.owner).find((each) => each.methods(name).length > 0);
    return extension
      ? effects.ofStaticCall(extension, name, [receiver, ...given])
      : effects.ofCall(receiver, name, given);
  }

  private assign(target: Expression, value: Value): Value {
    const { frame } = this;
    const { cause } = this.effects;
    if (target.kind === "index") {
      const [array = null] = this.all([target.array, target.index]);
      const arrays =
        array instanceof JavaObject ? [array] : arraysAmong(frame.vm, objectsIn(array));
      doubtItems(arrays, cause, value);
    }
    if (target.kind !== "name" && target.kind !== "field") return value;
    const type = target.kind === "field" ? classWritten(frame, target.object) : undefined;
    const slot = type instanceof SourceClass ? type.slot(target.name) : undefined;
    const found =
      target.kind === "name" ? findVariable(frame, target.name) : slot && { slot, self: null };
    if (found instanceof Local) found.value = this.anyOf([found.value, value]);
    else if (found?.slot.staticType && (found.slot.isStatic || found.self instanceof JavaObject))
      found.slot.set(found.self, this.anyOf([found.slot.get(found.self), value]));
    else if (found) doubtField(frame, objectsIn(found.self), target.name, cause, value);
    else if (target.kind === "field" && !type)
      doubtField(frame, objectsIn(this.expression(target.object)), target.name, cause, value);
    return value;
  }

  private cases(subject: Expression, cases: readonly SwitchCase[]): void {
    const value = this.anyOf([this.expression(subject), this.effects.cause]);
    for (const { patterns, guard, body } of cases) {
      for (const pattern of patterns) bindUnknown(this.frame, pattern, value);
      if (guard) this.expression(guard);
      for (const statement of body) this.statement(statement);
    }
  }

  /** These jumps end inside `walk`, unless code before it made them. */
  private landing(jumps: readonly string[], walk: () => void): void {
    const own = jumps.filter((jump) => !this.escapes.has(jump));
    walk();
    for (const jump of own) this.escapes.delete(jump);
  }

  private all(nodes: readonly Expression[]): Value[] {
    return nodes.map((node) => this.expression(node));
  }

  private anyOf(values: readonly Value[]): Unknown {
    return anyOf(this.effects.cause, values);
  }
}
