import type { Machine, Site } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { SERVER } from "../../protocol/update";

/** What a server would answer for a resource. */
export interface Content {
  name: string;
  mediaType: string | null;
  /** The bytes, or the address of a file that the repository has. */
  body: Uint8Array | string;
}

/** A `StreamResource`, or one of Flow's own `DownloadHandler`s. */
export class Resource extends JavaObject {
  name = "";
  id: string | undefined;
  mediaType: string | null = null;
  /** Runs the demo's code for it. Undefined where only a server has the content. */
  produce: (() => Content) | undefined;
  /** The demo's listeners for the transfer, by the method that took each. */
  readonly listeners: [method: string, listener: Value][] = [];
}

export interface Registered {
  resource: Value;
  /** The statements that gave it an address. */
  trace: readonly Site[];
}

const makeRegistry = (): Map<string, Registered> => new Map();

/** The resources that have an address, by that address. */
export function resourcesOf(machine: Machine): Map<string, Registered> {
  return machine.state(makeRegistry);
}

/** The address for a `StreamResource`, a `DownloadHandler` or an `UploadHandler`. */
export function addressOf(machine: Machine, resource: Value): string {
  const registry = resourcesOf(machine);
  const id = resource instanceof JavaObject ? machine.identity(resource) : `0-${registry.size}`;
  const name = resource instanceof Resource ? resource.name : "";
  const address = `${SERVER}${id}/${encodeURIComponent(name).replace(/[!'()*]/g, "_")}`;
  if (!registry.has(address)) registry.set(address, { resource, trace: machine.trace() });
  return address;
}
