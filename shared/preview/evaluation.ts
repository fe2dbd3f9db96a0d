import { constantValue } from "../java/constants";
import { hasModifier } from "../java/java-type";
import { COMPONENTS, isDrawable } from "./components/table";
import type { ClassModel } from "./java/class-model";
import type { Code } from "./java/code";
import { dispatch } from "./java/dispatch";
import { evaluateExpression } from "./java/expressions";
import { instantiate } from "./java/instances";
import { invoke } from "./java/invoke";
import type { Field } from "./java/members";
import { typeNamed } from "./java/names";
import { defaultValue } from "./java/operators";
import { Run, type Exit } from "./java/run";
import { Scope } from "./java/scope";
import { executeStatement } from "./java/statements";
import {
  Instance,
  Lambda,
  orUnknown,
  UNKNOWN,
  Unknown,
  type TypeName,
  type Value,
} from "./java/values";
import { JDK_STATICS } from "./jdk/statics";
import { PREVIEW_LIMITS } from "./limits";
import { append } from "./vaadin/children";
import { Component } from "./vaadin/component";
import { Composite } from "./vaadin/composite";
import { createComponent } from "./vaadin/create";
import { Foreign } from "./vaadin/foreign";
import { registration } from "./vaadin/listeners";
import { recordCall } from "./vaadin/settings";
import { libraryConstant, VAADIN_STATICS } from "./vaadin/statics";

const STATICS = new Map([...JDK_STATICS, ...VAADIN_STATICS]);

/** Joins the Java language, the JDK's models and Vaadin's, and keeps them within the limits. */
export class Evaluation extends Run {
  evaluate(code: Code | null | undefined, scope: Scope): Value {
    if (!code || !this.enter()) return UNKNOWN;
    const value = evaluateExpression(this, code, scope);
    this.nesting--;
    return value;
  }

  execute(code: Code | null | undefined, scope: Scope): Exit | undefined {
    if (!code || !this.enter()) return undefined;
    const exit = executeStatement(this, code, scope);
    this.nesting--;
    return exit;
  }

  tryCall(receiver: Value, name: string, args: readonly Value[]): Value | undefined {
    if (!this.enter()) return UNKNOWN;
    const result = dispatch(this, receiver, name, args);
    this.nesting--;
    // A listener for an event that no preview fires changes nothing that is drawn.
    const listens = result === undefined && /^add\w*Listener$/.test(name);
    return listens ? registration() : result;
  }

  call(receiver: Value | undefined, name: string, ...args: Value[]): Value {
    return orUnknown(this.tryCall(orUnknown(receiver), name, args));
  }

  apply(callback: Value | undefined, ...args: Value[]): Value {
    const method =
      callback instanceof Instance
        ? [...callback.model.members.methods.values()]
            .flat()
            .find(
              (each) => !each.isStatic && !each.isPrivate && each.parameters.length === args.length,
            )
        : undefined;
    if (method && callback instanceof Instance) return invoke(this, method, callback, args);
    if (callback instanceof Lambda) return this.call(callback, "apply", ...args);
    if (this.trial) this.trial.needsLive = true;
    return UNKNOWN;
  }

  construct(type: TypeName, args: readonly Value[], scope?: Scope): Value {
    const { model } = type;
    if (!model) return this.constructLibrary(type, args, null);
    const inner = scope && model.outer && !hasModifier(model.source.node, "static");
    return instantiate(this, model, args, inner ? new Scope(scope.model, scope.self) : null);
  }

  callLibrary(type: string, name: string, args: readonly Value[]): Value | undefined {
    return STATICS.get(`${type}.${name}`)?.(args, this);
  }

  libraryConstant(owner: TypeName, name: string): Value {
    return libraryConstant(owner, name);
  }

  extend(instance: Instance, heir: ClassModel, args: readonly Value[]): void {
    const written = heir.libraryParent;
    if (written === null || written === "Object") return;
    const type = typeNamed(written, new Scope(heir, null));
    if (/^(Abstract)?Composite(Field)?$/.test(type.name))
      instance.base = new Composite(instance, heir);
    // What follows `new` for an anonymous class may be an interface, which adds nothing.
    else if (
      heir.supertype === null ||
      !/(Listener|Generator|Provider|Function|Consumer|Runnable|Command)$/.test(type.name)
    ) {
      instance.base = this.constructLibrary(type, args, instance);
    }
    const { base } = instance;
    if (!(base instanceof Component)) return;
    base.owner = instance;
    const tag = declaredTag(instance.model);
    // An element of the add-on's own that builds on one of Vaadin's is drawn as that one.
    const buildsOn = base.tag.startsWith("vaadin-") && tag !== undefined && !isDrawable(tag);
    if (buildsOn) base.state.set("DeclaredTag", tag);
    else if (tag !== undefined) base.tag = tag;
  }

  fromTemplate(instance: Instance, field: Field): Value {
    const { base } = instance;
    // JPA has an @Id too.
    if (!(base instanceof Component)) return defaultValue(field.type);
    if (this.trial) return new Unknown(field.type, "object");
    const value = this.construct(typeNamed(field.type, new Scope(field.owner, null)), []);
    instance.fields.set(field, value);
    append(this, base, [value])[0]?.forget();
    return value;
  }

  configured(instance: Instance, names: readonly string[], args: readonly Value[]): void {
    if (this.frame?.scope.self === instance || (this.trial && instance.born <= this.trial.since))
      return;
    recordCall(this, instance, names, args);
    const { base } = instance;
    if (base instanceof Component && !/^(get|is)[A-Z]/.test(names[0] ?? "")) this.mark(base);
  }

  private constructLibrary(type: TypeName, args: readonly Value[], owner: Instance | null): Value {
    const entry = type.modelled ? COMPONENTS.get(type.name) : undefined;
    if (entry) return createComponent(this, type.name, entry, args, owner);
    const made = type.modelled ? this.callLibrary(type.name, "new", args) : undefined;
    if (made !== undefined) return made;
    return type.fromJdk ? new Unknown(type.name, "object") : new Foreign(this, type.name, args);
  }

  private enter(): boolean {
    this.spend(1);
    if (this.nesting < PREVIEW_LIMITS.nesting) return ++this.nesting > 0;
    this.skip("It is nested more deeply than the preview follows.", true);
    return false;
  }
}

function declaredTag(model: ClassModel): string | undefined {
  for (const { index, source, supertype } of model.ancestry) {
    const value = supertype === null ? source.annotation("Tag")?.attribute("value") : undefined;
    if (!value) continue;
    const tag = constantValue(index, value, source) ?? /^Tag\.(\w+)$/.exec(value.text)?.[1];
    return typeof tag === "string" ? tag.toLowerCase() : "";
  }
  return undefined;
}
