import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { SERVER } from "../../protocol/update";

/** A `StreamResource` or a `DownloadHandler`. */
export class Resource extends JavaObject {
  name = "";
  /** Finds its address, if its content can be had with no server. */
  locate: (() => string | undefined) | undefined;
}

/** The address for a `StreamResource`, a `DownloadHandler` or an `UploadHandler`. */
export function addressOf(machine: Machine, resource: Value): string {
  if (!(resource instanceof Resource)) return SERVER;
  const found = machine.attempt(() => resource.locate?.());
  return typeof found === "string" ? found : `${SERVER}${resource.name}`;
}
