import { reflect } from "../../language/builtins/reflected";
import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { JavaField, JavaMethod, TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { Holder, stateOf, textHash } from "../basics/objects";
import { newList } from "../collections/list";
import type { Jackson } from "./jackson-nodes";
import { javaTypeOf } from "./jackson-types";
import { PACKAGES } from "./node";
import { mappedProperties, type MappedProperty } from "./properties";
import type { Mapping } from "./writing";

type Accessor = JavaMethod | JavaField;

/** These keep what they describe out of sight of code that is passed over, which cannot change it. */
class Described<Subject> extends JavaObject {
  readonly #subject: Subject;

  constructor(className: string, subject: Subject) {
    super(className);
    this.#subject = subject;
  }

  get of(): Subject {
    return this.#subject;
  }
}

type Description = Described<{ use: TypeUse; properties: Described<MappedProperty>[] }>;

function homeOf(dialect: Jackson): string {
  return `${PACKAGES[dialect]}.introspect`;
}

function isMethod(member: Accessor | undefined): member is JavaMethod {
  return member !== undefined && "invoke" in member;
}

/** What a getter gives, a setter takes or a field holds. */
function valueTypeOf(member: Accessor): TypeUse {
  const use = isMethod(member) ? (member.parameters[0] ?? member.returns) : member;
  return use.variable === undefined
    ? use
    : giveUp("the type of a generic property is not modelled");
}

export function describe(use: TypeUse, mapping: Mapping): Description {
  const home = homeOf(mapping.dialect as Jackson);
  if (use.type.origin !== "source")
    giveUp(`the properties of ${use.type.simpleName} are not known`);
  const properties = mappedProperties(use.type, mapping).map(
    (each) => new Described(`${home}.BeanPropertyDefinition`, each),
  );
  return new Described(`${home}.BasicBeanDescription`, { use, properties });
}

/** Follows BeanDescription and its properties and members, of Jackson 2.20 and 3.0. */
export function introspectionClasses(dialect: Jackson): NativeClass[] {
  const home = homeOf(dialect);
  const annotated = (
    member: Accessor | undefined,
    kind = isMethod(member) ? "Method" : "Field",
  ): Value => (member ? new Described(`${home}.Annotated${kind}`, member) : null);
  const primary = ({ reader, writer }: MappedProperty): Accessor => (reader ?? writer) as Accessor;
  const parts: Readonly<Record<string, (property: MappedProperty) => Accessor | undefined>> = {
    Getter: ({ reader }) => (isMethod(reader) ? reader : undefined),
    Setter: ({ writer }) => (isMethod(writer) ? writer : undefined),
    Field: ({ field }) => field,
    Accessor: ({ reader }) => reader,
    PrimaryMember: primary,
  };
  const called = (
    machine: Machine,
    { of }: Described<Accessor>,
    name: string,
    ...args: Value[]
  ): Value => machine.invoke(reflect(of), name, ...args);
  const array = (items: Value[]): JavaArray => new JavaArray("java.lang.Object", items);
  const memberClass = <Of extends Accessor>(
    kind: string,
    methods: Methods<Described<Of>>,
  ): NativeClass =>
    nativeClass(`${home}.Annotated${kind}`, { extends: `${home}.AnnotatedMember`, methods });
  return [
    nativeClass<Holder<string>>(`${PACKAGES[dialect]}.PropertyName`, {
      changes: "never",
      constructors: { "(String)": ({ type }, name: string) => new Holder(type.name, name) },
      statics: { "construct(String)": ({ type }, name: string) => new Holder(type.name, name) },
      methods: {
        "getSimpleName|toString()": ({ self }) => self.value,
        "equals(Object)": ({ self }, other: Value) =>
          other instanceof Holder &&
          other.className === self.className &&
          other.value === self.value,
        "hashCode()": ({ self }) => Math.imul(31, textHash(self.value)),
      },
    }),
    nativeClass(`${PACKAGES[dialect]}.BeanDescription`, { changes: "never" }),
    nativeClass<Description>(`${home}.BasicBeanDescription`, {
      extends: `${PACKAGES[dialect]}.BeanDescription`,
      methods: {
        "List<BeanPropertyDefinition> findProperties()": ({ machine, self }) =>
          newList(machine, [...self.of.properties]),
        "findProperty(PropertyName)": ({ self }, name: Value) =>
          self.of.properties.find(({ of }) => of.name === stateOf(name, Holder<string>).value),
        "getType()": ({ self }) => javaTypeOf(dialect, self.of.use),
        "Class getBeanClass()": ({ self }) => self.of.use.type,
        "isRecordType()": ({ self }) => self.of.use.type.kind === "record",
        "getConstructors()": ({ machine, self }) =>
          newList(
            machine,
            self.of.use.type.constructors
              .filter(({ parameters }) => parameters.length > 0)
              .map((each) => annotated(each, "Constructor")),
          ),
        "Object instantiateBean(boolean)": ({ self }) =>
          self.of.use.type.constructors
            .find(({ parameters }) => parameters.length === 0)
            ?.invoke(null, []),
      },
    }),
    nativeClass<Described<MappedProperty>>(`${home}.BeanPropertyDefinition`, {
      changes: "never",
      methods: {
        "getName()": ({ self }) => self.of.name,
        "getGetter|getSetter|getField|getAccessor|getPrimaryMember()": ({ self, name }) =>
          annotated(parts[name.slice(3)]?.(self.of)),
        "hasGetter|hasSetter|hasField()": ({ self, name }) => !!parts[name.slice(3)]?.(self.of),
        "couldSerialize()": ({ self }) => !!self.of.reader,
        "getPrimaryType()": ({ self }) => javaTypeOf(dialect, valueTypeOf(primary(self.of))),
        "Class getRawPrimaryType()": ({ self }) => valueTypeOf(primary(self.of)).type,
      },
    }),
    nativeClass<Described<Accessor>>(`${home}.AnnotatedMember`, {
      changes: "never",
      methods: {
        "fixAccess(boolean)": () => {},
        "getName()": ({ self }) => self.of.name,
        "Class getDeclaringClass()": ({ self }) => self.of.owner,
        "getMember|getAnnotated()": ({ self }) => reflect(self.of),
        // Jackson gives each member of a property the annotations of the others, too.
        "A getAnnotation(Class)": ({ machine, self }, type: Value) =>
          siblingsOf(self.of).reduce<Value>(
            (found, each) => found ?? machine.invoke(reflect(each), "getAnnotation", type),
            null,
          ),
      },
    }),
    memberClass<JavaField>("Field", {
      "Class getRawType()": ({ self }) => self.of.type,
      "getType()": ({ self }) => javaTypeOf(dialect, valueTypeOf(self.of)),
      "Object getValue(Object)": ({ self }, bean: Value) => self.of.get(bean),
      "setValue(Object, Object?)": ({ self }, bean: Value, value: Value) =>
        self.of.set(bean, value),
    }),
    memberClass<JavaMethod>("Method", {
      "Class getRawType|getRawReturnType()": ({ self }) => self.of.returns.type,
      "getParameterCount()": ({ self }) => self.of.parameters.length,
      "Object getValue|callOn(Object)": ({ machine, self }, bean: Value) =>
        called(machine, self, "invoke", bean),
      "Object callOnWith(Object, Object?...)": ({ machine, self }, bean: Value, args: Value[]) =>
        called(machine, self, "invoke", bean, array(args)),
      "setValue(Object, Object?)": ({ machine, self }, bean: Value, value: Value) =>
        void called(machine, self, "invoke", bean, array([value])),
    }),
    memberClass<JavaMethod>("Constructor", {
      "getParameterCount()": ({ self }) => self.of.parameters.length,
      "Object call(Object[])": ({ machine, self }, args: Value) =>
        called(machine, self, "newInstance", args),
    }),
  ];
}

/** A member, then the others of its property. */
function siblingsOf(member: Accessor): Accessor[] {
  const property = mappedProperties(member.owner, { dialect: "jackson2" }).find(
    ({ reader, writer }) => reader === member || writer === member,
  );
  return [member, property?.field, property?.writer].flatMap((each) => each ?? []);
}
