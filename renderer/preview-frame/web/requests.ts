import { destinationOf } from "../../../shared/preview/messages/addresses";
import { refuse, route } from "./server";

/** A file, an HTTP status with no content, an address to ask, or null for a request that fails. */
export type Reply = Blob | number | string | null;

export interface Answering {
  /** What relative addresses start from. */
  base: string;
  answer: (url: string, method: string) => Promise<Reply>;
  onRefused: (url: string, why: "failed" | "sandbox") => void;
}

export async function answerRequest(url: string, method: string): Promise<Reply> {
  const destination = destinationOf(url);
  if (destination.kind === "served" && !/^(GET|HEAD)$/i.test(method))
    return refuse(destination.url, "data", "server") ?? 405;
  const found = route(url, "data");
  return found instanceof Promise ? ((await found) ?? 404) : found;
}

/**
 * Has `fetch` and `XMLHttpRequest` ask `answer`. Workers get this function as text, so it may name
 * nothing outside itself.
 */
export function hookRequests({ base, answer, onRefused }: Answering): void {
  // oxlint-disable-next-line no-restricted-globals -- It reaches only memory and allowed hosts.
  const nativeFetch = fetch;
  const isInMemory = (url: string): boolean => /^(data|blob):/i.test(url);
  const whole = (url: string): string =>
    /^([a-z]+:|null\/)/i.test(url) ? url : new URL(url, base).href;

  globalThis.fetch = async (input, init) => {
    const written = input instanceof Request ? input.url : String(input);
    if (isInMemory(written)) return nativeFetch(input, init);
    const url = whole(written);
    const request = input instanceof Request ? new Request(input, init) : new Request(base, init);
    const reply = await answer(url, request.method);
    request.signal.throwIfAborted();
    if (reply === null) throw new TypeError(`Failed to fetch ${url}`);
    if (typeof reply !== "string") {
      const response =
        typeof reply === "number" ? new Response(null, { status: reply }) : new Response(reply);
      return Object.defineProperty(response, "url", { value: url });
    }
    const { method, headers, mode, signal } = request;
    const body = /^(GET|HEAD)$/.test(method) ? null : await request.blob();
    try {
      const options = { method, headers, mode, signal, body, credentials: "omit" } as const;
      const response = await nativeFetch(reply, options);
      if (response.status >= 400) onRefused(reply, "failed");
      return response;
    } catch (error) {
      if (!signal.aborted) onRefused(reply, "failed");
      throw error;
    }
  };

  // oxlint-disable-next-line no-restricted-globals -- As above.
  const Native = XMLHttpRequest;
  const opened = new WeakMap<object, { method: string; url: string; headers: string[][] }>();
  globalThis.XMLHttpRequest = class extends Native {
    override open(method: string, address: string | URL, isAsync = true): void {
      const url = whole(String(address));
      opened.delete(this);
      Reflect.deleteProperty(this, "status");
      if (isInMemory(url)) return super.open(method, url, isAsync);
      if (!isAsync) {
        onRefused(url, "sandbox");
        throw new DOMException(`Preview cannot load ${url} synchronously.`, "NetworkError");
      }
      opened.set(this, { method, url, headers: [] });
      super.open("GET", "data:,");
    }

    override setRequestHeader(name: string, value: string): void {
      opened.get(this)?.headers.push([name, value]);
    }

    override abort(): void {
      opened.delete(this);
      super.abort();
    }

    override send(body?: XMLHttpRequestBodyInit | null): void {
      const request = opened.get(this);
      if (!request) return super.send(body);
      void answer(request.url, request.method).then((reply) => {
        if (opened.get(this) !== request) return;
        if (reply === null) {
          for (const type of ["error", "loadend"]) this.dispatchEvent(new ProgressEvent(type));
        } else if (typeof reply === "string") {
          super.open(request.method, reply);
          for (const [name = "", value = ""] of request.headers)
            super.setRequestHeader(name, value);
          this.addEventListener("error", () => onRefused(reply, "failed"));
          this.addEventListener("load", () => this.status < 400 || onRefused(reply, "failed"));
          super.send(body);
        } else {
          if (typeof reply === "number")
            Object.defineProperty(this, "status", { value: reply, configurable: true });
          const file = URL.createObjectURL(typeof reply === "number" ? new Blob() : reply);
          this.addEventListener("loadend", () => URL.revokeObjectURL(file));
          super.open("GET", file);
          super.send();
        }
      });
    }
  };
}
