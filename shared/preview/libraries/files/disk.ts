import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { chance } from "../basics/chance";
import { fail, giveUp, required } from "../basics/failures";
import { stateOf } from "../basics/objects";
import { CLASS_PATH_FOLDER, openResource } from "../io/class-path";
import { ByteSource } from "../io/sources";
import { normalised, parentOf, startsWith, tidied } from "./path-texts";

export const DISK = "java.nio.file.FileSystem";
export const USES_FILE = "This uses a file of the server, which the preview does not have.";
const TEMPORARY = "/tmp";
const WRITES = /^(new$|write|append|copy|move|rename|delete|create|mkdir|new(Output|BufferedW))/;

/** The temporary files and folders that the program has made. They are in memory, and it has no others. */
export class Disk extends JavaObject {
  /** A file's bytes, or null for a folder. */
  readonly #entries = new Map<string, number[] | null>();
  readonly #made: string[] = [];
  readonly #machine: Machine;

  constructor(machine: Machine) {
    super(DISK);
    this.#machine = machine;
  }

  /** Whether the path lies in what the program has made. */
  covers(path: string): boolean {
    return this.#made.some((root) => startsWith(normalised(path), root));
  }

  makeTemporary(prefix: string, suffix: string, isFolder: boolean, parent = TEMPORARY): string {
    if (parent !== TEMPORARY && this.kindOf(parent) !== "folder") missing(parent);
    const path = `${parent}/${prefix}${BigInt.asUintN(63, chance(this.#machine).long())}${suffix}`;
    this.#made.push(path);
    this.put(path, isFolder ? null : []);
    return path;
  }

  kindOf(path: string): "file" | "folder" | undefined {
    if (path.startsWith(CLASS_PATH_FOLDER)) return this.open(path) && "file";
    const entry = this.#entries.get(this.#known(path));
    return entry === undefined ? undefined : entry ? "file" : "folder";
  }

  /** Undefined if there is no such file. */
  open(path: string): ByteSource | undefined {
    if (path.startsWith(CLASS_PATH_FOLDER))
      return (
        openResource(this.#machine, normalised(path).slice(CLASS_PATH_FOLDER.length)) ?? undefined
      );
    const bytes = this.#bytesAt(path);
    this.#machine.allocate(bytes?.length ?? 0);
    return bytes && new ByteSource(Uint8Array.from(bytes));
  }

  /** The bytes to add to, or undefined if the file's folder is not there. */
  openForWriting(path: string, keepsContent: boolean): number[] | undefined {
    const bytes = this.#bytesAt(path);
    if (!bytes) return this.hasFolderFor(path) ? this.put(path, []) : undefined;
    if (!keepsContent) bytes.length = 0;
    return bytes;
  }

  hasFolderFor(path: string): boolean {
    const known = this.#known(path);
    return this.#made.includes(known) || this.kindOf(parentOf(known) ?? "") === "folder";
  }

  put<Content extends number[] | null>(path: string, content: Content): Content {
    this.#entries.set(this.#known(path), content);
    return content;
  }

  /** All that lies in a folder, at any depth. A real disk lists them in an order of its own. */
  inside(path: string): string[] {
    const folder = `${this.#known(path)}/`;
    this.#machine.step(this.#entries.size);
    return [...this.#entries.keys()].filter((each) => each.startsWith(folder)).sort();
  }

  /** False for a folder that is not empty. */
  delete(path: string): boolean {
    return this.inside(path).length === 0 && this.#entries.delete(this.#known(path));
  }

  #bytesAt(path: string): number[] | undefined {
    const entry = this.#entries.get(this.#known(path));
    return entry === null ? giveUp("using a folder as a file is not modelled") : entry;
  }

  #known(path: string): string {
    if (!this.covers(path)) giveUp(USES_FILE);
    this.#machine.trust(this);
    return normalised(path);
  }
}

const makeDisk = (machine: Machine): Disk => new Disk(machine);

export function diskOf(machine: Machine): Disk {
  return machine.state(makeDisk);
}

export function missing(path: string): never {
  return fail("java.nio.file.NoSuchFileException", path);
}

/** A `Path` or a `File`. */
export class Place extends JavaObject {
  readonly path: string;
  /** Code that is passed over reaches the files through this. */
  readonly disk: Disk | undefined;

  constructor(machine: Machine, className: string, text: string | null) {
    super(className);
    this.path = tidied(required(text));
    this.disk = diskOf(machine).covers(this.path) ? diskOf(machine) : undefined;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return WRITES.test(name) ? this.disk : undefined;
  }

  override changedWhenGivenTo(name: string): JavaObject | undefined {
    return this.alsoChangedBy(name);
  }
}

/** From a `Path`, a `File` or a text. */
export function pathIn(value: Value): string {
  return typeof value === "string" ? tidied(value) : stateOf(value, Place).path;
}
