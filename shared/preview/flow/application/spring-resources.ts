import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { COMPONENT } from "../core/names";

const IN = "org.springframework";
export const RESOURCE = `${IN}.core.io.Resource`;
export const RESOURCE_LOADER = `${IN}.core.io.ResourceLoader`;
const ON_CLASS_PATH = `${IN}.core.io.ClassPathResource`;
const CLASS_PATH = "classpath:";

class ClassPathResource extends JavaObject {
  readonly path: string;

  constructor(path: string) {
    super(ON_CLASS_PATH);
    this.path = path.replace(/^\//, "");
  }
}

/** The resource at a location such as `classpath:rows.csv`. */
export function resourceAt(location: string): Value {
  if (location.startsWith(CLASS_PATH))
    return new ClassPathResource(location.slice(CLASS_PATH.length));
  throw new GiveUp(`Reading ${location} needs a server.`);
}

export const LOADS_RESOURCES: Methods<JavaObject> = {
  "Resource getResource(String)": (_, location: string) => resourceAt(location),
};

function askLoader(machine: Machine, method: string, { path }: ClassPathResource): Value {
  return machine.invoke(machine.classNamed(COMPONENT), method, `/${path}`);
}

const streamOf = ({ self, machine }: Call<ClassPathResource>): Value =>
  askLoader(machine, "getResourceAsStream", self);
const bytesOf = (call: Call<ClassPathResource>): Value =>
  call.machine.invoke(streamOf(call), "readAllBytes");

/** Follow the resources and the class path scanning of Spring 6.2. */
export const SPRING_RESOURCES = [
  nativeClass(RESOURCE, { kind: "interface" }),
  nativeClass(RESOURCE_LOADER, {
    kind: "interface",
    constants: { CLASSPATH_URL_PREFIX: CLASS_PATH },
  }),
  nativeClass(`${IN}.core.io.DefaultResourceLoader`, {
    implements: [RESOURCE_LOADER],
    changes: "never",
    methods: {
      "Resource getResource(String)": (_, location: string) =>
        location.includes(":") ? resourceAt(location) : new ClassPathResource(location),
    },
  }),
  nativeClass<ClassPathResource>(ON_CLASS_PATH, {
    implements: [RESOURCE],
    changes: "never",
    constructors: {
      "(String)": (_, path: string) => new ClassPathResource(path),
      "(String, ClassLoader)": (_, path: string) => new ClassPathResource(path),
      "(String, Class)": ({ machine }, path: string, beside: Value) => {
        const folder = machine.text(machine.invoke(beside, "getPackageName")).replaceAll(".", "/");
        return new ClassPathResource(path.startsWith("/") ? path : `${folder}/${path}`);
      },
    },
    methods: {
      "InputStream getInputStream()": streamOf,
      "URL getURL()": ({ self, machine }) => askLoader(machine, "getResource", self),
      "getFile()": ({ self, machine }) =>
        machine.create(
          "java.io.File",
          machine.invoke(askLoader(machine, "getResource", self), "getFile"),
        ),
      "getContentAsByteArray()": bytesOf,
      "String getContentAsString(Charset)": (call, charset: Value) =>
        call.machine.create("java.lang.String", bytesOf(call), charset),
      // One that the repository lacks may be a library's, so opening it gives up.
      "boolean exists|isReadable()": (call) => streamOf(call) !== null,
      "String getPath()": ({ self }) => self.path,
      "String getFilename()": ({ self }) => self.path.replace(/.*\//, ""),
      "String getDescription|toString()": ({ self }) => `class path resource [${self.path}]`,
    },
  }),
  // Their real sources read class files, so fetching those would gain nothing.
  ...["AnnotationTypeFilter", "AssignableTypeFilter"].map((name) =>
    nativeClass(`${IN}.core.type.filter.${name}`, {
      changes: "never",
      constructors: { "(Class, boolean...)": () => {} },
    }),
  ),
  nativeClass(`${IN}.context.annotation.ClassPathScanningCandidateComponentProvider`, {
    changes: "never",
    constructors: { "(boolean)": () => {} },
    methods: {
      "addIncludeFilter|addExcludeFilter(Object?)": () => {},
      "findCandidateComponents(String)": () => {
        throw new GiveUp("Scanning the class path needs a server.");
      },
    },
  }),
];
