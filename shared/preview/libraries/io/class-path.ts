import { fromBase64 } from "@exodus/bytes/base64.js";
import { isAskedByLibrary } from "../../language/values/library-sources";
import type { Machine } from "../../language/values/machine";
import { Unknown, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { ByteSource, sourceOfText } from "./sources";

/** Where a resource lies when code asks for it as a file. */
export const CLASS_PATH_FOLDER = "/class-path/";

/**
 * What the repository's code asks for in vain may be in a jar that was not fetched, so its absence is
 * not known. A library that asks in vain is mostly looking for settings that it can do without.
 */
function isAbsent(machine: Machine, name: string): boolean {
  if (!isAskedByLibrary(machine) || !machine.surroundings.lacksFile?.(name)) return false;
  machine.assume(`No jar has the resource ${name}.`);
  return true;
}

export function openResource(machine: Machine, name: string): ByteSource | null {
  const encoded = machine.surroundings.bytes?.(name);
  if (encoded !== undefined) {
    machine.allocate(encoded.length >> 3);
    return new ByteSource(fromBase64(encoded), name);
  }
  if (machine.surroundings.hasFile?.(name)) {
    // It can be handed on, as to a download, but its bytes are not in the program.
    const stream = new ByteSource(new Uint8Array(), name);
    machine.passOver([stream], new Unknown(`the bytes of ${name} are not read`, undefined));
    return stream;
  }
  const text = machine.surroundings.resource?.(name);
  if (text === undefined)
    return isAbsent(machine, name)
      ? null
      : giveUp(`the resource ${name} is not among the repository's text files`);
  machine.allocate(text.length);
  return sourceOfText(text, name);
}

export function resourceAddress(machine: Machine, name: string): Value {
  if (!openResource(machine, name)) return null;
  machine.assume(`The resources are files in the folder ${CLASS_PATH_FOLDER}.`);
  return machine.create("java.net.URL", `file:${CLASS_PATH_FOLDER}${encodeURI(name)}`);
}
