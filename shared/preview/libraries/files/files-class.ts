import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { EnumConstant, JavaArray, type Value } from "../../language/values/value";
import { byteArray, charsetOf, encode } from "../basics/bytes";
import { fail, giveUp, required } from "../basics/failures";
import { elementsOf, forEachOf } from "../basics/objects";
import { streamOf } from "../basics/stream";
import { newList } from "../collections/list";
import { type ByteSource, wholeBytes, wholeText } from "../io/sources";
import { linesOf } from "../text/texts";
import { diskOf, missing, Place } from "./disk";
import { FileSink } from "./file-streams";
import { pathAt } from "./path-classes";
import { normalised, parentOf } from "./path-texts";

const HOME = "java.nio.file";
const OPTIONS = {
  StandardOpenOption: "READ WRITE APPEND TRUNCATE_EXISTING CREATE CREATE_NEW",
  StandardCopyOption: "REPLACE_EXISTING COPY_ATTRIBUTES ATOMIC_MOVE",
  LinkOption: "NOFOLLOW_LINKS",
};

function has(options: readonly Value[], name: string): boolean {
  return options.some((each) => each instanceof EnumConstant && each.name === name);
}

/** The methods that write take a charset, if any, in front of their options. */
function charsetIn([first]: readonly Value[]): Value[] {
  return first === undefined || first instanceof EnumConstant ? [] : [first];
}

function exists(path: string): never {
  return fail(`${HOME}.FileAlreadyExistsException`, path);
}

function source(machine: Machine, { path }: Place): ByteSource {
  return diskOf(machine).open(path) ?? missing(path);
}

function textIn(machine: Machine, file: Place, [charset]: Value[]): string {
  const text = wholeText(machine, source(machine, file), charsetOf(charset));
  return text.includes("\ufffd")
    ? giveUp("a file that does not fit its charset is not modelled")
    : text;
}

function sink(machine: Machine, { path }: Place, given: readonly Value[]): FileSink {
  const disk = diskOf(machine);
  const options = given.filter((each) => each instanceof EnumConstant);
  const isThere = disk.kindOf(path) !== undefined;
  const isUsual = options.length === 0;
  if (isThere && has(options, "CREATE_NEW")) exists(path);
  if (!isThere && !isUsual && !has(options, "CREATE") && !has(options, "CREATE_NEW")) missing(path);
  const keeps = !isUsual && !has(options, "TRUNCATE_EXISTING");
  if (keeps && !has(options, "APPEND") && disk.open(path)?.bytes.length)
    giveUp("writing over a part of a file is not modelled");
  return new FileSink(disk, disk.openForWriting(path, keeps) ?? missing(path));
}

function write({ machine }: Call<null>, file: Place, content: Value, options: Value[]): Place {
  const lines = (): string =>
    elementsOf(machine, content)
      .map((each) => `${machine.text(each)}\n`)
      .join("");
  const bytes =
    content instanceof JavaArray
      ? wholeBytes(machine, content)
      : encode(typeof content === "string" ? content : lines(), charsetOf(charsetIn(options)[0]));
  sink(machine, file, options).add(machine, bytes);
  return file;
}

function copy({ machine, name }: Call<null>, from: Value, to: Value, options: Value[]): Value {
  const bytes = wholeBytes(machine, from instanceof Place ? source(machine, from) : from);
  if (!(to instanceof Place)) machine.invoke(to, "write", byteArray(machine, bytes));
  else {
    if (diskOf(machine).kindOf(to.path) && !has(options, "REPLACE_EXISTING")) exists(to.path);
    if (name === "move") diskOf(machine).delete((from as Place).path);
    sink(machine, to, []).add(machine, bytes);
  }
  return from instanceof Place && to instanceof Place ? to : BigInt(bytes.length);
}

function makeFolders(machine: Machine, path: string): void {
  const disk = diskOf(machine);
  if (disk.kindOf(path) === "file") exists(path);
  if (!disk.hasFolderFor(path)) makeFolders(machine, parentOf(normalised(path)) ?? "");
  disk.put(path, null);
}

const TEMPORARY = forEachOf(["", "Path, "], (parent): Methods<null> => {
  const make = ({ machine, name }: Call<null>, ...args: (Place | string | null)[]): Place => {
    const [prefix, suffix] = args.slice(parent ? 1 : 0) as (string | null)[];
    const isFolder = name.endsWith("Directory");
    const folder = parent ? (required(args[0] ?? null) as Place).path : undefined;
    const end = isFolder ? "" : (suffix ?? ".tmp");
    return pathAt(machine, diskOf(machine).makeTemporary(prefix ?? "", end, isFolder, folder));
  };
  return {
    [`Path createTempFile(${parent}String, String)`]: make,
    [`Path createTempDirectory(${parent}String)`]: make,
  };
});

const READING: Methods<null> = {
  "exists|notExists|isReadable|isRegularFile|isDirectory(Path, Object...)": (
    { machine, name },
    { path }: Place,
  ) => {
    const kind = diskOf(machine).kindOf(path);
    if (name === "isRegularFile") return kind === "file";
    return name === "isDirectory" ? kind === "folder" : !kind === (name === "notExists");
  },
  "long size(Path)": ({ machine }, file: Place) =>
    wholeBytes(machine, source(machine, file)).length,
  "readAllBytes(Path)": ({ machine }, file: Place) =>
    byteArray(machine, wholeBytes(machine, source(machine, file))),
  "String readString(Path, Charset...)": ({ machine }, file: Place, charset: Value[]) =>
    textIn(machine, file, charset),
  "List<String> readAllLines(Path, Charset...)": ({ machine }, file: Place, charset: Value[]) =>
    newList(machine, linesOf(textIn(machine, file, charset))),
  "Stream<String> lines(Path, Charset...)": ({ machine }, file: Place, charset: Value[]) =>
    streamOf(linesOf(textIn(machine, file, charset))),
  "newInputStream(Path, Object...)": ({ machine }, file: Place) => source(machine, file),
  "newBufferedReader(Path, Charset...)": ({ machine }, file: Place, charset: Value[]) =>
    machine.create(
      "java.io.BufferedReader",
      machine.create("java.io.StringReader", textIn(machine, file, charset)),
    ),
  "Stream<Path> list|walk(Path)": ({ machine, name }, { path }: Place) => {
    if (!diskOf(machine).kindOf(path)) missing(path);
    const all = diskOf(machine).inside(path);
    const found =
      name === "walk" ? [path, ...all] : all.filter((each) => parentOf(each) === normalised(path));
    return streamOf(found.map((each) => pathAt(machine, each)));
  },
};

const WRITING: Methods<null> = {
  "write|writeString(Path, Object, Object...)": write,
  "copy|move(Object, Object, Object...)": copy,
  "newOutputStream(Path, Object...)": ({ machine }, file: Place, options: Value[]) =>
    sink(machine, file, options),
  "newBufferedWriter(Path, Object...)": ({ machine }, file: Place, options: Value[]) =>
    machine.create(
      "java.io.BufferedWriter",
      machine.create(
        "java.io.OutputStreamWriter",
        sink(machine, file, options),
        ...charsetIn(options),
      ),
    ),
  "createFile|createDirectory(Path)": ({ machine, name }, place: Place) => {
    const disk = diskOf(machine);
    if (disk.kindOf(place.path)) exists(place.path);
    if (!disk.hasFolderFor(place.path)) missing(place.path);
    disk.put(place.path, name === "createFile" ? [] : null);
    return place;
  },
  "createDirectories(Path)": ({ machine }, folder: Place) => {
    makeFolders(machine, folder.path);
    return folder;
  },
  "delete|deleteIfExists(Path)": ({ machine, name }, { path }: Place) => {
    if (!diskOf(machine).kindOf(path)) return name === "delete" ? missing(path) : false;
    return diskOf(machine).delete(path) || fail(`${HOME}.DirectoryNotEmptyException`, path);
  },
};

/** Follows java.nio.file.Files, of JDK 17. */
export const FILES_CLASSES = [
  nativeClass(`${HOME}.Files`, { statics: { ...TEMPORARY, ...READING, ...WRITING } }),
  ...Object.entries(OPTIONS).map(([name, constants]) =>
    nativeClass(`${HOME}.${name}`, { enumConstants: constants.split(" ") }),
  ),
];
