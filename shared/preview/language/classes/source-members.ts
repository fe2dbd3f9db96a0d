import type { Declared, MethodDeclaration, VariableDeclaration } from "../syntax/ast";
import type {
  JavaAnnotation,
  JavaField,
  JavaMethod,
  JavaParameter,
  Member,
  TypeUse,
} from "../values/java-class";
import type { Site } from "../values/machine";
import { zeroOf } from "../values/numbers";
import { javaError, known } from "../values/signals";
import { JavaObject, type Value } from "../values/value";
import { signatureOf, type LoadedClass, type Slot } from "./loaded-class";
import type { Callable, Parameter, StaticType } from "./runtime";
import { annotationsIn } from "./source-annotation";
import type { SourceClass } from "./source-class";

abstract class SourceMember<Declaration extends Declared> implements Member {
  readonly name: string;
  readonly modifiers: ReadonlySet<string>;
  readonly site: Site;
  private ownAnnotations: JavaAnnotation[] | undefined;

  constructor(
    readonly owner: SourceClass,
    readonly declaration: Declaration,
    implied: readonly string[],
  ) {
    this.name = declaration.name;
    this.modifiers = new Set([...declaration.modifiers, ...implied]);
    this.site = declaration.site;
  }

  get annotations(): readonly JavaAnnotation[] {
    return (this.ownAnnotations ??= annotationsIn(this.declaration.annotations, this.owner));
  }
}

export class SourceField extends SourceMember<VariableDeclaration> implements JavaField, Slot {
  readonly isStatic: boolean = this.modifiers.has("static");
  /** Whether its getter, and not its object's constructor, gives it its first value. */
  isLazy = false;
  private resolved: StaticType | undefined;

  get staticType(): StaticType {
    return (this.resolved ??= this.owner.runtime.resolve(this.declaration.type, this.owner));
  }

  get type(): LoadedClass {
    return this.staticType.type;
  }

  get typeArguments(): readonly TypeUse[] {
    return this.staticType.typeArguments;
  }

  get variable(): string | undefined {
    return this.staticType.variable;
  }

  get isConstant(): boolean {
    return this.literal !== undefined;
  }

  private get literal(): Value | undefined {
    const isFixed =
      this.modifiers.has("final") &&
      !this.declaration.annotations.some(({ name }) => name.endsWith("Default"));
    const initial = isFixed ? this.declaration.value?.() : undefined;
    return initial?.kind === "literal" ? initial.value : undefined;
  }

  get(self: Value): Value {
    const { literal } = this;
    // A constant has its value before its class or object is set up.
    if (literal !== undefined) return this.owner.runtime.convert(literal, this.type);
    const value = this.holder(self).get(this);
    if (value !== undefined) return value;
    const { name, dimensions } = this.declaration.type;
    return dimensions === 0 ? zeroOf(name) : null;
  }

  set(self: Value, value: Value): void {
    this.holder(self).set(this, this.owner.runtime.convert(value, this.type));
  }

  private holder(self: Value): Map<object, Value> {
    if (this.isStatic) {
      this.owner.runtime.initialise(this.owner);
      return this.owner.statics;
    }
    const object = known(self);
    if (!(object instanceof JavaObject)) throw javaError("NullPointerException");
    return (object.fields ??= new Map<object, Value>());
  }
}

/** The body of a method that a record or Lombok brings. */
export type Generated = (self: Value, args: Value[]) => Value;

export class SourceMethod extends SourceMember<MethodDeclaration> implements Callable, JavaMethod {
  private ownParameters: (JavaParameter & StaticType)[] | undefined;
  private ownTakes: Parameter[] | undefined;
  private ownResult: StaticType | undefined;

  constructor(
    owner: SourceClass,
    declaration: MethodDeclaration,
    implied: readonly string[] = [],
    readonly generated?: Generated,
  ) {
    super(owner, declaration, implied);
  }

  get isVarargs(): boolean {
    return this.declaration.isVarargs;
  }

  get parameters(): readonly (JavaParameter & StaticType)[] {
    const { owner } = this;
    return (this.ownParameters ??= this.declaration.parameters.map(
      ({ name, type, annotations }) => ({
        ...owner.runtime.resolve(type, owner),
        name,
        annotations: annotationsIn(annotations, owner),
      }),
    ));
  }

  get takes(): readonly Parameter[] {
    return (this.ownTakes ??= this.parameters.map((parameter, index, all) => {
      const isSpread = this.isVarargs && index === all.length - 1;
      const type = (isSpread && parameter.type.componentType) || parameter.type;
      const primitive = type.kind === "primitive" ? type.primitive : undefined;
      return {
        name: type.simpleName,
        primitive,
        types: [type],
        isVariable: parameter.variable !== undefined,
        acceptsUnknown: true,
      };
    }));
  }

  get result(): StaticType {
    return (this.ownResult ??= this.owner.runtime.resolve(this.declaration.returns, this.owner));
  }

  get returns(): TypeUse {
    return this.result;
  }

  run(self: Value, args: Value[]): Value {
    return this.generated
      ? this.generated(self, args)
      : this.owner.runtime.runMethod(this.owner, this, self, args);
  }

  invoke(self: Value, args: readonly Value[]): Value {
    const { runtime } = this.owner;
    const isVirtual =
      self instanceof JavaObject && self.type !== this.owner && !this.modifiers.has("private");
    if (!isVirtual) return runtime.apply(this, self, args);
    // The values alone could choose another overload, as null does.
    const methods = (runtime.classOf(self) as LoadedClass).methods(this.name);
    const override = methods.find((each) => signatureOf(each) === signatureOf(this));
    const isGeneric = this.takes.some(({ isVariable }) => isVariable);
    return override instanceof SourceMethod && !override.modifiers.has("abstract") && !isGeneric
      ? runtime.apply(override, self, args)
      : runtime.invoke(self, this.name, ...args);
  }
}

export class SourceConstructor extends SourceMethod {
  override run(self: Value, args: Value[]): Value {
    this.owner.runtime.runConstructor(this.owner, this, self as JavaObject, args);
    return self;
  }

  override invoke(_self: Value, args: readonly Value[]): Value {
    const { runtime } = this.owner;
    return runtime.apply(this, runtime.allocateObject(this.owner), args);
  }
}
