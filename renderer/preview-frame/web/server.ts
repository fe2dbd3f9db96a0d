import { lookup } from "mrmime";
import { destinationOf } from "../../../shared/preview/messages/addresses";
import type { Refusal, ToFrame, Use } from "../../../shared/preview/messages/frame-messages";
import { tell } from "../events/parent";
import { during } from "./activity";

const files = new Map<string, Promise<Blob | null>>();
const asked = new Map<number, (bytes: Uint8Array | null) => void>();
const refused = new Set<string>();
let lastId = 0;
let hosts: readonly string[] = [];
let fromPackages: (path: string) => Uint8Array | undefined = () => undefined;

/** A file may have been saved since the demo before, and each demo has its own list of refusals. */
export function startServing(allowedHosts: readonly string[]): void {
  hosts = allowedHosts;
  files.clear();
  refused.clear();
}

/** For the files that npm packages add to the web root. */
export function servePackages(read: typeof fromPackages): void {
  fromPackages = read;
}

export function receiveFile({ id, bytes }: Extract<ToFrame, { kind: "file" }>): void {
  asked.get(id)?.(bytes);
  asked.delete(id);
}

export function refuse(address: string, use: Use, why: Refusal): null {
  if (!refused.has(address)) tell({ kind: "refused", address: address.slice(0, 1000), use, why });
  refused.add(address);
  return null;
}

function ask(path: string, use: Use): Promise<Uint8Array | null> {
  const own = fromPackages(path);
  if (own) return Promise.resolve(own);
  const id = ++lastId;
  tell({ kind: "load", id, path: path.slice(0, 1000), use });
  return during(new Promise((resolve) => asked.set(id, resolve)));
}

/** A file of the web root. The pane lists one that is missing. */
export function servedFile(path: string, use: Use): Promise<Blob | null> {
  let file = files.get(path);
  if (!file) {
    const type = lookup(path) ?? "application/octet-stream";
    const options = { type: type.startsWith("text/") ? `${type};charset=utf-8` : type };
    file = ask(path, use).then((bytes) => bytes && new Blob([bytes as BlobPart], options));
    files.set(path, file);
  }
  return file;
}

/** An address that the browser may load by itself, a file that is on its way, or null if refused. */
export function route(address: string, use: Use): string | Promise<Blob | null> | null {
  const destination = destinationOf(address);
  const { url } = destination;
  if (destination.kind === "memory") return url;
  if (destination.kind === "served") return servedFile(destination.path, use);
  if (destination.kind === "other" || /^(script|worker|page)$/.test(use) || url.startsWith("ws"))
    return refuse(url, use, "sandbox");
  return hosts.includes(destination.host)
    ? url.replace(/^http:/, "https:")
    : refuse(url, use, "network");
}

export function dataUrl(file: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result as string)));
}

const nativeFetch = window.fetch.bind(window);

/** The text of a script, a page or a drawing. A blob's address may be revoked once this returns. */
export async function textAt(address: string, use: Use): Promise<string | null> {
  const found = route(address, use);
  if (typeof found !== "string") return (await (await found)?.text()) ?? null;
  const response = await nativeFetch(found).catch(() => undefined);
  return response?.ok ? response.text() : refuse(found, use, "failed");
}
