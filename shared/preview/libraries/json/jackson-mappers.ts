import { genericType } from "../../language/builtins/generic-types";
import {
  type Call,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import type { JavaClass, TypeUse } from "../../language/values/java-class";
import { type EnumConstant, JavaObject, type Known, type Value } from "../../language/values/value";
import { byteArray, encode } from "../basics/bytes";
import { fail, giveUp, required } from "../basics/failures";
import { elementsOf, forEachOf, Holder, stateOf } from "../basics/objects";
import { wholeText } from "../io/sources";
import { describe, introspectionClasses } from "./jackson-introspection";
import { Module, moduleClasses } from "./jackson-modules";
import { type Jackson, jacksonNodeClasses, nodeMakers } from "./jackson-nodes";
import { typeClasses, typeFrom } from "./jackson-types";
import { namingClasses } from "./naming";
import { nodeOf, PACKAGES } from "./node";
import { JACKSON, printTree } from "./printing";
import { fromTree, plainUse } from "./reading";
import { parseTree, type Tree, withDoubles } from "./tree";
import { USUAL_VISIBILITY, type Visibility, withVisibility } from "./visibility";
import { type Mapping, toTree } from "./writing";

interface Settings extends Mapping {
  pretty?: boolean;
  timestamps?: boolean;
  timeModule?: boolean;
  /** The type that an `ObjectReader` reads. */
  reads?: TypeUse;
}
type Mapper = Holder<Settings>;

const INCLUDE = "com.fasterxml.jackson.annotation.JsonInclude.Include";
const ANNOTATIONS = "com.fasterxml.jackson.annotation";
const OPTIONALS_MODULE = "com.fasterxml.jackson.datatype.jdk8.Jdk8Module";
const JSON_ENDS = "com.fasterxml.jackson.core.io.JsonEOFException";
const TIME_MODULE = "com.fasterxml.jackson.datatype.jsr310.JavaTimeModule";
/** Each feature's setting. Those without one change nothing that is modelled. */
const FEATURES = {
  SerializationFeature: {
    INDENT_OUTPUT: "pretty",
    WRITE_DATES_AS_TIMESTAMPS: "timestamps",
    ORDER_MAP_ENTRIES_BY_KEYS: "sortsMaps",
    WRITE_ENUMS_USING_TO_STRING: "enumsAsText",
    FAIL_ON_EMPTY_BEANS: null,
  },
  MapperFeature: { SORT_PROPERTIES_ALPHABETICALLY: "isSorted" },
  DeserializationFeature: {
    FAIL_ON_UNKNOWN_PROPERTIES: "failOnUnknown",
    FAIL_ON_NULL_FOR_PRIMITIVES: null,
  },
} as const;

function change({ value }: Mapper, settings: Partial<Settings>): void {
  Object.assign(value, settings);
  if (value.timeModule) value.dates = value.timestamps ? "numbers" : "text";
}

function setFeature(mapper: Mapper, { data }: EnumConstant<string | null>, on: boolean): void {
  if (data) change(mapper, { [data]: on });
}

function register({ machine, self }: Call<Mapper>, given: Value): void {
  if (machine.isInstance(given, TIME_MODULE)) return change(self, { timeModule: true });
  if (machine.isInstance(given, OPTIONALS_MODULE)) return change(self, { optionals: true });
  const module = stateOf(given, Module);
  machine.trust(module);
  if (machine.hasMethod(module, "setupModule", 1, true))
    giveUp("a module's own set-up is not modelled");
  const { serializers = [], deserializers = [] } = self.value;
  change(self, {
    serializers: new Map([...serializers, ...module.serializers]),
    deserializers: new Map([...deserializers, ...module.deserializers]),
  });
}

function parsed({ machine, self }: Call<Mapper>, source: Value): Tree {
  const text = wholeText(machine, source);
  const tree = parseTree(machine, text);
  if (tree !== undefined) return tree;
  // Jackson reads some texts that are not strict JSON, such as one with more after its end.
  const endsEarly = /^\s*[{[][^\]}]*$/.test(text) && self.value.dialect === "jackson2";
  return endsEarly && parseTree(machine, `${text}0}`)
    ? fail(JSON_ENDS)
    : giveUp("the text is not strict JSON");
}

function written({ machine, self: { value: settings } }: Call<Mapper>, value: Value): string {
  return printTree(machine, toTree(machine, value, settings), {
    ...JACKSON,
    pretty: settings.pretty ? "jackson" : undefined,
  });
}

function mapperClasses(dialect: Jackson): NativeClass[] {
  const home = PACKAGES[dialect];
  const isOld = dialect === "jackson2";
  const core = home.replace("databind", "core");
  const start = (name: string): Mapper =>
    new Holder(`${home}.${name}`, {
      dialect,
      include: "ALWAYS",
      dates: isOld ? "none" : "text",
      timestamps: isOld,
      failOnUnknown: isOld,
    });
  const copy = (mapper: Mapper, name: string, settings: Partial<Settings> = {}): Mapper =>
    new Holder(`${home}.${name}`, { ...mapper.value, ...settings });
  const checker = `${home}.introspect.VisibilityChecker`;
  const checkerOf = ({ value }: Mapper): Holder<Visibility> =>
    new Holder(checker, value.visibility ?? USUAL_VISIBILITY);
  const configuring: Methods<Mapper> = {
    "this setSerializationInclusion|setDefaultPropertyInclusion|serializationInclusion(Include)": (
      { self },
      rule: EnumConstant,
    ) => change(self, { include: rule.name }),
    "this configure(Enum, boolean)": ({ self }, feature: EnumConstant<string>, on: boolean) =>
      setFeature(self, feature, on),
    "this enable|disable(Enum...)": ({ self, name }, features: EnumConstant<string>[]) =>
      features.forEach((feature) => setFeature(self, feature, name === "enable")),
    "this setPropertyNamingStrategy|propertyNamingStrategy(Object)": (
      { machine, self },
      strategy: Known,
    ) => change(self, { naming: strategy === null ? undefined : machine.classOf(strategy) }),
    "this registerModule|addModule(Object)": register,
    "this registerModules|addModules(Object...)": (call, modules: Value[]) =>
      modules
        .flatMap((each) =>
          call.machine.isInstance(each, "java.lang.Iterable")
            ? elementsOf(call.machine, each)
            : each,
        )
        .forEach((each) => register(call, each)),
    "this setVisibility|visibility(PropertyAccessor, Visibility)": (
      { self },
      { name }: EnumConstant,
      level: EnumConstant,
    ) =>
      change(self, {
        visibility: withVisibility(self.value.visibility ?? USUAL_VISIBILITY, name, level.name),
      }),
    "this setVisibility|setVisibilityChecker(VisibilityChecker)": (
      { self },
      given: Holder<Visibility>,
    ) => change(self, { visibility: given.value }),
    "this changeDefaultVisibility(UnaryOperator/1)": ({ machine, self }, edit: Value) =>
      change(self, {
        visibility: stateOf(machine.call(edit, checkerOf(self)), Holder<Visibility>).value,
      }),
    "this changeDefaultPropertyInclusion(UnaryOperator/1)": ({ machine, self }, edit: Value) => {
      const before = new Holder(`${ANNOTATIONS}.JsonInclude.Value`, self.value.include);
      change(self, { include: stateOf(machine.call(edit, before), Holder<string>).value });
    },
    "this findAndRegisterModules|findAndAddModules()": ({ self }) =>
      change(self, { timeModule: true }),
  };
  const writing: Methods<Mapper> = {
    "writeValueAsString(Object)": written,
    "writeValue(Writer, Object)": (call, target: Value, value: Value) => {
      call.machine.invoke(target, "write", written(call, value));
      call.machine.invoke(target, "close");
    },
    "writeValueAsBytes(Object)": (call, value: Value) =>
      byteArray(call.machine, encode(written(call, value))),
    "writerWithDefaultPrettyPrinter|withDefaultPrettyPrinter()": ({ self }) =>
      copy(self, "ObjectWriter", { pretty: true }),
  };
  return [
    nativeClass<Mapper>(`${home}.ObjectMapper`, {
      implements: ["java.io.Serializable"],
      // Code that is passed over uses a mapper far more often than it sets one up.
      changes: "by-property",
      allocate: () => start("ObjectMapper"),
      methods: {
        ...nodeMakers(dialect),
        ...configuring,
        ...writing,
        "copy()": ({ self }) => copy(self, "ObjectMapper"),
        "writer()": ({ self }) => copy(self, "ObjectWriter"),
        "getTypeFactory()": () => new JavaObject(`${home}.type.TypeFactory`),
        "constructType(Object)": ({ machine }, type: Value) =>
          machine.invoke(new JavaObject(`${home}.type.TypeFactory`), "constructType", type),
        "getVisibilityChecker()": ({ self }) => checkerOf(self),
        "getSerializationConfig|serializationConfig()": ({ self }) =>
          copy(self, "SerializationConfig"),
        "getNodeFactory()": ({ machine }) => machine.create(`${home}.node.JsonNodeFactory`),
        "readerFor(Object)": ({ machine, self }, type: Value) =>
          copy(self, "ObjectReader", { reads: typeFrom(machine, type) }),
        "readerForListOf(Class)": ({ machine, self }, type: JavaClass) =>
          copy(self, "ObjectReader", {
            reads: { type: machine.classNamed("java.util.List"), typeArguments: [plainUse(type)] },
          }),
        "readTree(Object)": (call, source: Value) =>
          nodeOf(dialect, withDoubles(parsed(call, source))),
        "valueToTree(Object)": ({ machine, self }, value: Value) =>
          nodeOf(dialect, toTree(machine, value, self.value)),
        "T readValue(Object, Object)": (call, source: Value, type: Value) =>
          fromTree(
            call.machine,
            parsed(call, source),
            typeFrom(call.machine, type),
            call.self.value,
          ),
        "T convertValue|treeToValue(Object, Object)": (
          { machine, self },
          value: Value,
          type: Value,
        ) =>
          fromTree(
            machine,
            toTree(machine, value, self.value),
            typeFrom(machine, type),
            self.value,
          ),
      },
    }),
    nativeClass(`${home}.json.JsonMapper`, {
      extends: `${home}.ObjectMapper`,
      statics: {
        "builder()": () => start("json.JsonMapper.Builder"),
        "shared()": () => start("json.JsonMapper"),
      },
    }),
    nativeClass<Mapper>(`${home}.json.JsonMapper.Builder`, {
      methods: { ...configuring, "build()": ({ self }) => copy(self, "json.JsonMapper") },
    }),
    nativeClass<Mapper>(`${home}.ObjectWriter`, { changes: "never", methods: writing }),
    nativeClass<Mapper>(`${home}.ObjectReader`, {
      changes: "never",
      methods: {
        "T readValue(Object)": (call, source: Value) =>
          fromTree(
            call.machine,
            parsed(call, source),
            required(call.self.value.reads ?? null),
            call.self.value,
          ),
      },
    }),
    nativeClass<Mapper>(`${home}.SerializationConfig`, {
      changes: "never",
      methods: {
        "getDefaultVisibilityChecker()": ({ self }) => checkerOf(self),
        "introspect(JavaType)": ({ machine, self }, type: Value) =>
          describe(typeFrom(machine, type), self.value),
      },
    }),
    nativeClass<Holder<Visibility>>(checker, {
      changes: "never",
      methods: {
        ...forEachOf(
          ["Field", "Getter", "IsGetter", "Setter", "Creator"],
          (kind): Methods<Holder<Visibility>> => ({
            [`with${kind}Visibility(Visibility)`]: ({ self }, level: EnumConstant) =>
              new Holder(checker, withVisibility(self.value, kind, level.name)),
          }),
        ),
        "withVisibility(PropertyAccessor, Visibility)": (
          { self },
          { name }: EnumConstant,
          level: EnumConstant,
        ) => new Holder(checker, withVisibility(self.value, name, level.name)),
      },
    }),
    ...Object.entries(FEATURES).map(([name, enumConstants]) =>
      nativeClass(`${home}.${name}`, { kind: "enum", enumConstants }),
    ),
    nativeClass(`${core}.type.TypeReference`, {
      changes: "never",
      methods: {
        "getType()": ({ machine, self }) =>
          genericType(typeFrom(machine, self), machine.classOf(self)),
      },
    }),
    nativeClass(`${core}.JacksonException`, {
      extends: isOld ? "java.io.IOException" : "java.lang.RuntimeException",
    }),
  ];
}

/** Follows Jackson 2.20 and 3.0. */
export const JACKSON_CLASSES = [
  ...(["jackson2", "jackson3"] as const).flatMap((dialect) => [
    ...jacksonNodeClasses(dialect),
    ...mapperClasses(dialect),
    ...moduleClasses(dialect),
    ...typeClasses(dialect),
    ...namingClasses(dialect),
    ...introspectionClasses(dialect),
  ]),
  ...[TIME_MODULE, OPTIONALS_MODULE].map((name) =>
    nativeClass(name, { extends: `${PACKAGES.jackson2}.Module`, changes: "never" }),
  ),
  nativeClass(`${ANNOTATIONS}.PropertyAccessor`, {
    kind: "enum",
    enumConstants: ["GETTER", "SETTER", "CREATOR", "FIELD", "IS_GETTER", "NONE", "ALL"],
  }),
  nativeClass(`${ANNOTATIONS}.JsonAutoDetect`, { kind: "annotation" }),
  nativeClass(`${ANNOTATIONS}.JsonAutoDetect.Visibility`, {
    kind: "enum",
    enumConstants: ["ANY", "NON_PRIVATE", "PROTECTED_AND_PUBLIC", "PUBLIC_ONLY", "NONE", "DEFAULT"],
  }),
  nativeClass<Holder<string>>(`${ANNOTATIONS}.JsonInclude.Value`, {
    changes: "never",
    methods: {
      "withValueInclusion(Include)": ({ self }, rule: EnumConstant) =>
        new Holder(self.className, rule.name),
    },
  }),
  nativeClass(INCLUDE, {
    kind: "enum",
    enumConstants: ["ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT"],
  }),
  nativeClass("com.fasterxml.jackson.annotation.JsonInclude", { kind: "annotation" }),
  nativeClass("com.fasterxml.jackson.core.JsonProcessingException", {
    extends: "com.fasterxml.jackson.core.JacksonException",
  }),
  nativeClass(JSON_ENDS, { extends: "com.fasterxml.jackson.core.JsonParseException" }),
  nativeClass("com.fasterxml.jackson.core.JsonParseException", {
    extends: "com.fasterxml.jackson.core.JsonProcessingException",
  }),
];
