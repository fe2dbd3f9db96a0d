import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import { GiveUp, javaError, known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { CLASSPATH } from "../../protocol/update";
import { Facts, getters } from "../core/facts";
import { FLOW } from "../core/names";
import { addressOf, Resource, type Content } from "../core/resources";
import { sessionOf } from "../core/session";
import { functional } from "../core/tables";
import { bodyOf, DOWNLOAD_EVENTS, DownloadEvent } from "./downloads";

const IN = `${FLOW}.server`;
const STREAM_RESOURCE = `${IN}.StreamResource`;
const DOWNLOAD_HANDLER = `${IN}.streams.DownloadHandler`;
const OWN_HANDLER = `${IN}.streams.AbstractDownloadHandler`;
const DOWNLOAD_RESPONSE = `${IN}.streams.DownloadResponse`;
export const RESOURCE_REGISTRY = `${IN}.StreamResourceRegistry`;
const REGISTERED = `${IN}.StreamRegistration`;

function setName(self: Resource, name: string): void {
  if (name.includes("/"))
    throw javaError("IllegalArgumentException", "Resource file name parameter contains '/'");
  self.name = name;
}

function fromFactory({ self, machine }: Call<Resource>, name: string, factory: Value): void {
  setName(self, name);
  self.produce = () => ({
    name,
    mediaType: self.mediaType,
    body: bodyOf(machine, machine.call(factory)),
  });
}

function fromWriter({ self, machine }: Call<Resource>, name: string, writer: Value): void {
  setName(self, name);
  self.produce = () => {
    const event = new DownloadEvent(machine, name);
    const content = event.written(() => machine.call(writer, event.stream, sessionOf(machine)));
    return { ...content, mediaType: self.mediaType };
  };
}

function handler(kind: string, name: string, produce?: () => Content): Resource {
  return Object.assign(new Resource(`${IN}.streams.${kind}DownloadHandler`), { name, produce });
}

/** A file that the repository has. Among the further arguments may be another name for it. */
function ofFile(address: string, more: readonly Value[]): Resource {
  const name = more.find((each) => typeof each === "string") ?? address.replace(/.*[/:]/, "");
  const kind = address.startsWith(CLASSPATH) ? "Class" : "ServletResource";
  return handler(kind, name, () => ({ name, mediaType: null, body: address }));
}

function onClasspath(_: Call<null>, type: JavaClass, path: string, more: Value[]): Resource {
  const folder = type.name.replace(/(^|\.)\p{Lu}.*/u, "$1").replaceAll(".", "/");
  return ofFile(CLASSPATH + (path.startsWith("/") ? path.slice(1) : folder + path), more);
}

function fromCallback({ machine }: Call<unknown>, callback: Value, more: Value[]): Resource {
  return handler("InputStream", more.find((each) => typeof each === "string") ?? "", () => {
    const { facts } = known(machine.call(callback, new DownloadEvent(machine))) as Facts;
    const { getInputStream = null, getFileName = null, getContentType = null, getError } = facts;
    if (getError !== -1)
      throw new GiveUp(`The download fails with the status ${machine.text(getError ?? null)}.`);
    const [name, mediaType] = [getFileName, getContentType].map(known) as (string | null)[];
    return {
      name: name ?? "",
      mediaType: mediaType ?? null,
      body: bodyOf(machine, getInputStream),
    };
  });
}

function uriOf({ machine }: Call<unknown>, resource: Value): Value {
  return machine.invokeStatic("java.net.URI", "create", addressOf(machine, resource));
}

const OF_HANDLER: Methods<Resource> = {
  "String getUrlPostfix()": ({ self }) => self.name || null,
  // The file is offered in the same way, and all at once.
  "this inline|onProgress(Object?...)": () => {},
  "this whenStart(SerializableRunnable/0)": ({ self, name }, listener: Value) =>
    void self.listeners.push([name, listener]),
  "this whenComplete(SerializableConsumer/1)": ({ self, name }, listener: Value) =>
    void self.listeners.push([name, listener]),
};

/** Follow `StreamResource`, `DownloadHandler` and `DownloadResponse` of Flow 24.9. */
export const STREAMS = [
  ...DOWNLOAD_EVENTS,
  nativeClass(RESOURCE_REGISTRY, {
    changes: "never",
    statics: { "getURI(Object)": uriOf },
    methods: {
      "getTargetURI(Object)": uriOf,
      "registerResource(Object, Element...)": (_, getResource: Value) =>
        new Facts(REGISTERED, { getResource }),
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
    methods: {
      "String getName()": ({ self }) => self.name,
      "String getId()": ({ self, machine }) =>
        (self.id ??= machine.text(machine.invokeStatic("java.util.UUID", "randomUUID"))),
      "this setContentType(String)": ({ self }, type: string | null) =>
        void (self.mediaType = type),
      // These only say how a server sends the content.
      "this setContentTypeResolver|setCacheTime|setHeader(Object?...)": () => {},
    },
  }),
  nativeClass<Resource>(STREAM_RESOURCE, {
    extends: `${IN}.AbstractStreamResource`,
    constructors: {
      "(String, InputStreamFactory/0)": fromFactory,
      "(String, StreamResourceWriter/2)": fromWriter,
    },
  }),
  functional(`${IN}.InputStreamFactory`, "InputStream createInputStream()"),
  functional(`${IN}.StreamResourceWriter`, "accept(OutputStream, VaadinSession)"),
  functional(
    `${IN}.streams.InputStreamDownloadCallback`,
    "DownloadResponse complete(DownloadEvent)",
  ),
  nativeClass(DOWNLOAD_HANDLER, {
    kind: "interface",
    functional: "handleDownloadRequest(DownloadEvent)",
    changes: "never",
    statics: {
      "forClassResource(Class, String, Object...)": onClasspath,
      "forServletResource(String, Object...)": (_, path: string, more: Value[]) =>
        ofFile(path, more),
      "forFile(Object?, Object?...)": () => handler("File", ""),
      "fromInputStream(InputStreamDownloadCallback, Object...)": fromCallback,
    },
  }),
  nativeClass<Resource>(OWN_HANDLER, {
    implements: [DOWNLOAD_HANDLER],
    allocate: () => new Resource(OWN_HANDLER),
    methods: OF_HANDLER,
  }),
  ...["InputStream", "Class", "File", "ServletResource"].map((kind) =>
    nativeClass(`${IN}.streams.${kind}DownloadHandler`, {
      extends: OWN_HANDLER,
      ...(kind === "InputStream" && {
        constructors: { "(InputStreamDownloadCallback, Object...)": fromCallback },
      }),
    }),
  ),
  nativeClass<Facts>(DOWNLOAD_RESPONSE, {
    changes: "never",
    constructors: {
      "(Object?, String?, String?, long?)": (
        _,
        getInputStream: Value,
        getFileName: Value,
        getContentType: Value,
      ) =>
        new Facts(DOWNLOAD_RESPONSE, { getInputStream, getFileName, getContentType, getError: -1 }),
    },
    statics: {
      "error(Object, Object...)": (_, getError: Value) =>
        new Facts(DOWNLOAD_RESPONSE, { getError }),
    },
    methods: getters("getInputStream()", "String getFileName|getContentType()"),
  }),
];
