import { nativeClass, type Call } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { ByteSource, wholeBytes } from "../../libraries/io/sources";
import { CLASSPATH } from "../../protocol/update";
import { Facts, getters } from "../core/facts";
import { FLOW } from "../core/names";
import { addressOf, Resource } from "../core/resources";
import { functional } from "../core/tables";

const IN = `${FLOW}.server`;
const STREAM_RESOURCE = `${IN}.StreamResource`;
const DOWNLOAD_HANDLER = `${IN}.streams.DownloadHandler`;
const DOWNLOAD_RESPONSE = `${IN}.streams.DownloadResponse`;
export const RESOURCE_REGISTRY = `${IN}.StreamResourceRegistry`;
const REGISTERED = `${IN}.StreamRegistration`;
const PICTURE = /\.(png|jpe?g|gif|webp|svg)$/i;

/** The address of a picture that a stream holds: a file on the class path, or its bytes. */
function pictureIn(machine: Machine, name: string, stream: Value): string | undefined {
  const source = known(stream);
  if (!(source instanceof ByteSource)) return undefined;
  if (source.resource !== undefined) return CLASSPATH + source.resource;
  const kind = PICTURE.exec(name)?.[1]?.toLowerCase().replace("jpg", "jpeg");
  const escaped = Array.from(
    wholeBytes(machine, source),
    (byte) => `%${byte.toString(16).padStart(2, "0")}`,
  );
  return `data:image/${kind === "svg" ? "svg+xml" : kind},${escaped.join("")}`;
}

function fromFactory({ self, machine }: Call<Resource>, name: string, factory: Value): void {
  self.name = name;
  // Only a picture is asked for at once. Any other content waits for a click, and a server.
  if (PICTURE.test(name)) self.locate = () => pictureIn(machine, name, machine.call(factory));
}

function handler(className: string, name = "", locate?: Resource["locate"]): Resource {
  return Object.assign(new Resource(className), { name, locate });
}

function onClasspath(_: Call<null>, type: JavaClass, path: string): Resource {
  const folder = type.name.replace(/[^.]*$/, "").replaceAll(".", "/");
  const address = CLASSPATH + (path.startsWith("/") ? path.slice(1) : folder + path);
  return handler(DOWNLOAD_HANDLER, path.replace(/.*\//, ""), () => address);
}

/** They only say how a server sends the content, or how it tells of its progress. */
const TRANSFER_SETTINGS =
  "this inline|whenStart|whenComplete|onProgress|setContentType|setContentTypeResolver|setCacheTime|setHeader(Object?...)";

function uriOf({ machine }: Call<unknown>, resource: Value): Value {
  return machine.invokeStatic("java.net.URI", "create", addressOf(machine, resource));
}

export const STREAMS = [
  nativeClass(RESOURCE_REGISTRY, {
    changes: "never",
    statics: { "getURI(Object)": uriOf },
    methods: {
      "getTargetURI(Object)": uriOf,
      "registerResource(Object)": (_, getResource: Value) => new Facts(REGISTERED, { getResource }),
    },
  }),
  nativeClass<Facts>(REGISTERED, {
    changes: "never",
    methods: {
      ...getters("getResource()"),
      "getResourceUri()": (call) => uriOf(call, call.self.facts.getResource ?? null),
      "unregister()": () => {},
    },
  }),
  nativeClass<Resource>(`${IN}.AbstractStreamResource`, {
    changes: "never",
    allocate: () => new Resource(STREAM_RESOURCE),
    methods: { "String getName()": ({ self }) => self.name, [TRANSFER_SETTINGS]: () => {} },
  }),
  nativeClass<Resource>(STREAM_RESOURCE, {
    extends: `${IN}.AbstractStreamResource`,
    constructors: {
      "(String, InputStreamFactory/0)": fromFactory,
      "(String, StreamResourceWriter/2)": ({ self }, name: string) => void (self.name = name),
    },
  }),
  functional(`${IN}.InputStreamFactory`, "InputStream createInputStream()"),
  functional(`${IN}.StreamResourceWriter`, "accept(OutputStream, VaadinSession)"),
  nativeClass(DOWNLOAD_HANDLER, {
    kind: "interface",
    functional: "handleDownloadRequest(DownloadEvent)",
    changes: "never",
    statics: {
      "forClassResource(Class, String, String...)": onClasspath,
      "forServletResource(String, String...)": (_, path: string) =>
        handler(DOWNLOAD_HANDLER, path.replace(/.*\//, ""), () => path),
      "forFile|fromInputStream(Object?, Object?...)": () => handler(DOWNLOAD_HANDLER),
    },
    methods: { [TRANSFER_SETTINGS]: () => {} },
  }),
  nativeClass<Facts>(DOWNLOAD_RESPONSE, {
    changes: "never",
    constructors: {
      "(Object?, String, String, long)": (_, getInputStream: Value, getFileName: Value) =>
        new Facts(DOWNLOAD_RESPONSE, { getInputStream, getFileName }),
    },
    methods: getters("getInputStream|getFileName()"),
  }),
];
