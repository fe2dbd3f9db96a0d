import type { Declared, Expression, MethodDeclaration, VariableDeclaration } from "../syntax/ast";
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
import { GiveUp, javaError, known } from "../values/signals";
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
  private ownIndex: number | undefined;
  private staticValue: Value | undefined;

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

  /** The first value of a final field, which may be a constant expression (JLS 4.12.4). */
  get fixedValue(): Expression | undefined {
    const isFixed =
      this.modifiers.has("final") &&
      !this.declaration.annotations.some(({ name }) => name.endsWith("Default"));
    return isFixed ? this.declaration.value?.() : undefined;
  }

  /** Its place in an object's `fields`. */
  get index(): number {
    return (this.ownIndex ??= this.owner.firstIndex + 1 + this.owner.instanceFields.indexOf(this));
  }

  /** Whether anything has given it a value. */
  isSet(self: Value): boolean {
    return this.stored(self) !== undefined;
  }

  get(self: Value): Value {
    const value = this.stored(self);
    if (value !== undefined) return value;
    const { name, dimensions } = this.declaration.type;
    return dimensions === 0 ? zeroOf(name) : null;
  }

  set(self: Value, value: Value): void {
    const { runtime } = this.owner;
    runtime.noteComputed(value);
    this.store(self, runtime.convert(value, this.type));
  }

  /** For a value that is converted already. */
  store(self: Value, value: Value): void {
    if (!this.isStatic) this.fieldsOf(self)[this.index] = value;
    else {
      this.owner.runtime.initialise(this.owner);
      this.staticValue = value;
    }
  }

  private stored(self: Value): Value | undefined {
    if (!this.isStatic) return this.fieldsOf(self)[this.index];
    this.owner.runtime.initialise(this.owner);
    return this.staticValue;
  }

  private fieldsOf(self: Value): (Value | undefined)[] {
    const object = known(self);
    if (object === null) throw javaError("NullPointerException");
    const type = object instanceof JavaObject ? object.type : undefined;
    if (type !== this.owner && !type?.ancestry.includes(this.owner))
      throw new GiveUp(`The preview does not know ${this.owner.simpleName}.${this.name} here.`);
    return ((object as JavaObject).fields ??= []);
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
    if (this.generated) return this.generated(self, args);
    throw new GiveUp(`${this.owner.simpleName}.${this.name} has no body that the preview can run.`);
  }

  invoke(self: Value, args: readonly Value[]): Value {
    const { runtime } = this.owner;
    const isVirtual =
      self instanceof JavaObject &&
      self.type !== this.owner &&
      !["private", "static"].some((each) => this.modifiers.has(each));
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
  override invoke(_self: Value, args: readonly Value[]): Value {
    const { runtime } = this.owner;
    const made = runtime.allocateObject(this.owner);
    runtime.apply(this, made, args);
    return made;
  }
}
