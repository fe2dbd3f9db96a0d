import { destinationOf, WEB_ORIGIN } from "../../../shared/preview/messages/addresses";
import { during } from "./activity";
import { forEval } from "./classic-script";
import { answerRequest, hookRequests, type Reply } from "./requests";
import { refuse, textAt } from "./server";

/** `importScripts` cannot wait, so the scripts that it is given by name are loaded beforehand. */
const IMPORTED =
  /(?<=\bimportScripts\((?:\s*["'`][^"'`]*["'`]\s*,)*\s*["'`])[^"'`,]+(?=["'`]\s*[,)])/g;

type Scripts = Record<string, string | null>;
type Question =
  { id: number; url: string; method: string } | { url: string; why: "failed" | "sandbox" };

/** A worker's first code. It gets this function as text, so it may name nothing outside itself. */
function startWorker(url: string, base: string, hook: typeof hookRequests): void {
  const early: MessageEvent[] = [];
  const replies: ((reply: Reply) => void)[] = [];
  // oxlint-disable-next-line no-restricted-globals -- It reads only what is in memory.
  const Request = XMLHttpRequest;
  let port: MessagePort | undefined;
  let scripts: Scripts = {};
  const onRefused = (address: string, why: string): void =>
    port?.postMessage({ url: address, why });
  const answer = (address: string, method: string): Promise<Reply> =>
    new Promise((resolve) =>
      port?.postMessage({ id: replies.push(resolve) - 1, url: address, method }),
    );
  const run = (address: string): void => {
    let code = scripts[address];
    if (code === undefined && /^(data|blob):/.test(address)) {
      const request = new Request();
      request.open("GET", address, false);
      request.send();
      code = request.responseText;
    }
    if (code === undefined) onRefused(address, "sandbox");
    if (typeof code !== "string")
      throw new DOMException(`${address} was not loaded.`, "NetworkError");
    // oxlint-disable-next-line no-eval -- The user has agreed to the repository's scripts.
    globalThis.eval(code);
  };
  const hold = (event: MessageEvent): void => {
    event.stopImmediatePropagation();
    if (port) return void early.push(event);
    port = event.ports[0] as MessagePort;
    port.onmessage = ({
      data,
    }: MessageEvent<{ id: number; reply: Reply } | { scripts: Scripts }>) => {
      if ("id" in data) return replies[data.id]?.(data.reply);
      ({ scripts } = data);
      removeEventListener("message", hold);
      run(url);
      for (const { data: held, ports } of early as MessageEvent<unknown>[])
        dispatchEvent(new MessageEvent("message", { data: held, ports: [...ports] }));
    };
  };
  addEventListener("message", hold);
  addEventListener("securitypolicyviolation", (event) => onRefused(event.blockedURI, "sandbox"));
  hook({ base, answer, onRefused });
  if (url === base) Object.defineProperty(globalThis, "location", { value: new URL(url) });
  Reflect.set(globalThis, "importScripts", (...all: string[]) => {
    for (const each of all) run(new URL(each, base).href);
  });
}

type Prepare = (code: string, url: string) => string;

async function gather(url: string, base: string, into: Scripts, prepare: Prepare): Promise<void> {
  if (url in into) return;
  into[url] = null;
  const code = await textAt(url, "worker");
  if (code === null) return;
  into[url] = prepare(code, url);
  for (const [name] of code.includes("importScripts(") ? code.matchAll(IMPORTED) : [])
    await gather(destinationOf(name, base).url, base, into, forEval);
}

/** Starts each worker from memory, with the frame's own answers to its requests. */
export function serveWorkers(moduleAsScript: Prepare): void {
  window.Worker = class extends Worker {
    constructor(address: string | URL, options?: WorkerOptions) {
      const { kind, url } = destinationOf(String(address));
      const base = kind === "served" ? url : `${WEB_ORIGIN}/`;
      const given = [JSON.stringify(url), JSON.stringify(base), String(hookRequests)];
      const first = URL.createObjectURL(new Blob([`(${String(startWorker)})(${given.join()})`]));
      super(first, { name: options?.name ?? "" });
      const { port1: port, port2 } = new MessageChannel();
      super.postMessage(null, [port2]);
      port.onmessage = async ({ data }: MessageEvent<Question>) => {
        if ("why" in data) refuse(data.url, "data", data.why);
        else port.postMessage({ id: data.id, reply: await answerRequest(data.url, data.method) });
      };
      const scripts: Scripts = {};
      const prepare = options?.type === "module" ? moduleAsScript : forEval;
      void during(gather(url, base, scripts, prepare)).then(() => {
        if (scripts[url] === null) this.dispatchEvent(new Event("error"));
        else port.postMessage({ scripts });
      });
    }
  };
}
