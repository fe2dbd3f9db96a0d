import { toBase64 } from "@exodus/bytes/base64.js";
import { mediaTypeOf } from "../../../files/data-url";
import { nativeClass, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../language/values/value";
import { ByteSource, wholeBytes } from "../../libraries/io/sources";
import { CLASSPATH } from "../../protocol/update";
import { requestOf } from "../application/request";
import { FLOW } from "../core/names";
import { Resource, resourcesOf, type Content } from "../core/resources";
import { sessionOf } from "../core/session";
import { needsServer, turnOf } from "../core/turn";
import { uiOf } from "../core/ui";

const EVENT = `${FLOW}.server.streams.DownloadEvent`;
const RESPONSE = `${EVENT}.Response`;

/** Flow's `DownloadEvent`, over a response that is kept in memory. */
export class DownloadEvent extends JavaObject {
  mediaType: string | null = null;
  writer: Value = null;
  readonly stream: Value;

  constructor(
    private readonly machine: Machine,
    public name = "",
  ) {
    super(EVENT);
    this.stream = machine.create("java.io.ByteArrayOutputStream");
  }

  /** What `work` writes. It gives up if any of it is skipped, since that may have written too. */
  written(work: () => void): Content {
    const { machine } = this;
    const before = turnOf(machine).omissions;
    work();
    const { writer, name, mediaType } = this;
    if (writer !== null) machine.invoke(writer, "flush");
    if (turnOf(machine).omissions > before)
      throw new GiveUp("A part of the code that writes it was skipped.");
    return {
      name,
      mediaType,
      body: wholeBytes(machine, known(machine.invoke(this.stream, "toByteArray"))),
    };
  }
}

class Response extends JavaObject {
  constructor(readonly event: DownloadEvent) {
    super(RESPONSE);
  }
}

export function bodyOf(machine: Machine, stream: Value): Content["body"] {
  const source = known(stream);
  if (!(source instanceof ByteSource)) throw new GiveUp("Its stream is not in memory.");
  return source.resource === undefined ? wholeBytes(machine, source) : CLASSPATH + source.resource;
}

/** An `UploadHandler` has an address too, and must not be run for it. */
export function isDownload(machine: Machine, resource: Value): boolean {
  return (
    resource instanceof Resource ||
    machine.isInstance(resource, `${FLOW}.server.streams.DownloadHandler`)
  );
}

function produce(machine: Machine, resource: Value): Content {
  if (!isDownload(machine, known(resource)))
    throw new GiveUp("Its handler needs a server's request.");
  if (
    resource instanceof Resource &&
    !machine.hasMethod(resource, "handleDownloadRequest", 1, true)
  ) {
    const content = resource.produce?.();
    if (!content) throw new GiveUp("It reads a file, which needs a server.");
    return content;
  }
  const event = new DownloadEvent(machine);
  return event.written(() => machine.invoke(resource, "handleDownloadRequest", event));
}

function tellListeners(machine: Machine, resource: Value): void {
  for (const [method, listener] of resource instanceof Resource ? resource.listeners : []) {
    if (method === "whenStart") machine.call(listener);
    else machine.call(listener, true);
  }
}

/** What a browser gets from a resource's address. Where that cannot be had, the pane is told why. */
export function fetchResource(
  machine: Machine,
  address: string,
): { name: string; type: string; url: string } | undefined {
  const { resource, trace } = resourcesOf(machine).get(address) ?? {};
  if (resource === undefined || !trace) return undefined;
  const content = machine.at(trace, () => machine.attempt(() => produce(machine, resource)));
  if (content instanceof Unknown) {
    const site = trace.find(({ path }) => path === turnOf(machine).program.view.path) ?? trace[0];
    needsServer(
      machine,
      `${(resource instanceof Resource && resource.name) || "The file"} cannot be made without a server.`,
      site,
    );
    return undefined;
  }
  tellListeners(machine, resource);
  const { name, body, mediaType } = content;
  const given = /^[\w.+-]+\/[\w.+-]+/.exec(mediaType ?? "")?.[0];
  const type = given ?? mediaTypeOf(name);
  return {
    name: name || "download",
    type,
    url: typeof body === "string" ? body : `data:${type};base64,${toBase64(body)}`,
  };
}

/** Offers the reader the file at an address, and says whether that is a resource's. */
export function download(machine: Machine, href: string): boolean {
  const address = href.replace(/^\.?\//, "");
  if (!resourcesOf(machine).has(address)) return false;
  const file = fetchResource(machine, address);
  if (file) turnOf(machine).report.effects.push({ kind: "download", ...file });
  return true;
}

function setHeader({ event }: Response, header: string, value: string): void {
  if (/^content-type$/i.test(header)) event.mediaType = value;
  if (/^content-disposition$/i.test(header))
    event.name = /filename="?([^";]+)/.exec(value)?.[1] ?? event.name;
}

function writerOf({ machine }: Call<unknown>, event: DownloadEvent): Value {
  return (event.writer ??= machine.create("java.io.PrintWriter", event.stream));
}

/** Follows `DownloadEvent` of Flow 24.9. */
export const DOWNLOAD_EVENTS = [
  nativeClass<DownloadEvent>(EVENT, {
    changes: "never",
    methods: {
      "OutputStream getOutputStream()": ({ self }) => self.stream,
      "getWriter()": (call) => writerOf(call, call.self),
      "setFileName(String)": ({ self }, name: string | null) =>
        void (self.name = name ?? self.name),
      "setContentType(String)": ({ self }, type: string | null) => void (self.mediaType = type),
      "setContentLength(long)": () => {},
      "getResponse()": ({ self }) => new Response(self),
      "getRequest()": ({ machine }) => requestOf(machine),
      "getSession()": ({ machine }) => sessionOf(machine),
      "UI getUI()": ({ machine }) => uiOf(machine),
    },
  }),
  nativeClass<Response>(RESPONSE, {
    implements: [`${FLOW}.server.VaadinResponse`],
    changes: "never",
    methods: {
      "OutputStream getOutputStream()": ({ self }) => self.event.stream,
      "getWriter()": (call) => writerOf(call, call.self.event),
      "setHeader(String, String)": ({ self }, header: string, value: string) =>
        setHeader(self, header, value),
      "setContentType(String)": ({ self }, type: string) => setHeader(self, "content-type", type),
      "setContentLength|setContentLengthLong|setCacheTime(long)": () => {},
    },
  }),
];
