import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { char, type Value } from "../../language/values/value";
import { giveUp, illegalArgument, required } from "../basics/failures";
import { forEachOf, textHash } from "../basics/objects";
import { readOnlyCursor } from "../collections/collection";
import { compareTexts } from "../text/texts";
import { DISK, diskOf, pathIn, Place, USES_FILE } from "./disk";
import {
  isAbsolute,
  namesIn,
  normalised,
  parentOf,
  relative,
  resolved,
  startsWith,
} from "./path-texts";

const PATH = "java.nio.file.Path";
const FILE = "java.io.File";

export function pathAt(machine: Machine, text: string | null): Place {
  return new Place(machine, PATH, text);
}

function fileAt(machine: Machine, text: string | null): Place {
  return new Place(machine, FILE, text);
}

/** Another place of the same class. */
function like({ machine, self }: Call<Place>, text: string | null | undefined): Place | null {
  return typeof text === "string" ? new Place(machine, self.className, text) : null;
}

/** A relative path starts from the folder in which the server was started. */
function absolute({ path }: Place): string {
  return isAbsolute(path) ? path : giveUp(USES_FILE);
}

function pathOfAddress(machine: Machine, address: Value): string {
  const [scheme, path = ""] = ["getScheme", "getPath"].map((name) =>
    machine.text(machine.invoke(address, name)),
  );
  return scheme === "file" ? path : giveUp("a path from this address is not modelled");
}

function addressOf({ machine, self }: Call<Place>, start: string): Value {
  const end = self.disk?.kindOf(self.path) === "folder" ? "/" : "";
  const path = encodeURI(absolute(self)).replace(/[?#]/g, encodeURIComponent);
  return machine.create("java.net.URI", start + path + end);
}

function childrenOf({ machine, self: { path } }: Call<Place>): string[] | undefined {
  if (diskOf(machine).kindOf(path) !== "folder") return undefined;
  return diskOf(machine)
    .inside(path)
    .filter((each) => parentOf(each) === normalised(path));
}

const OF_BOTH: Methods<Place> = {
  "String toString()": ({ self }) => self.path,
  "isAbsolute()": ({ self }) => isAbsolute(self.path),
  "compareTo(Object)": ({ self }, other: Value) => compareTexts(self.path, pathIn(other)),
  "equals(Object)": ({ self }, other: Value) =>
    other instanceof Place && other.className === self.className && other.path === self.path,
};

function making(name: string): Methods<null> {
  return {
    [`Path ${name}(String, String...)`]: ({ machine }, first: string, rest: string[]) =>
      pathAt(machine, [first, ...rest].map(required).filter(Boolean).join("/")),
    [`Path ${name}(URI)`]: ({ machine }, address: Value) =>
      pathAt(machine, pathOfAddress(machine, address)),
  };
}

const OF_PATH: Methods<Place> = {
  ...OF_BOTH,
  "hashCode()": ({ self }) => textHash(self.path),
  "getFileName()": (call) => like(call, namesIn(call.self.path).at(-1)),
  "getParent()": (call) => like(call, parentOf(call.self.path)),
  "getRoot()": (call) => like(call, isAbsolute(call.self.path) ? "/" : null),
  "getNameCount()": ({ self }) => namesIn(self.path).length,
  "getName(int)": (call, index: number) =>
    like(call, namesIn(call.self.path)[index] ?? illegalArgument()),
  "subpath(int, int)": (call, from: number, to: number) => {
    const names = namesIn(call.self.path);
    if (from < 0 || from >= to || to > names.length) illegalArgument();
    return like(call, names.slice(from, to).join("/"));
  },
  "iterator()": (call) => readOnlyCursor(namesIn(call.self.path).map((each) => like(call, each))),
  "normalize()": (call) => like(call, normalised(call.self.path)),
  "resolve(Object)": (call, other: Value) => like(call, resolved(call.self.path, pathIn(other))),
  "resolveSibling(Object)": (call, other: Value) =>
    like(call, resolved(parentOf(call.self.path) ?? "", pathIn(other))),
  "relativize(Path)": (call, other: Value) =>
    isAbsolute(call.self.path) === isAbsolute(pathIn(other))
      ? like(call, relative(call.self.path, pathIn(other)))
      : illegalArgument(),
  "startsWith(Object)": ({ self }, other: Value) => startsWith(self.path, pathIn(other)),
  "endsWith(Object)": ({ self: { path } }, other: Value) =>
    path === pathIn(other) || (pathIn(other) !== "" && path.endsWith(`/${pathIn(other)}`)),
  "toAbsolutePath()": (call) => like(call, absolute(call.self)),
  "toFile()": ({ machine, self }) => fileAt(machine, self.path),
  "toUri()": (call) => addressOf(call, "file://"),
};

const OF_FILE: Methods<Place> = {
  ...OF_BOTH,
  "hashCode()": ({ self }) => textHash(self.path) ^ 1234321,
  "getPath()": ({ self }) => self.path,
  "getName()": ({ self }) => namesIn(self.path).at(-1) ?? "",
  "getParent()": ({ self }) => parentOf(self.path),
  "getParentFile()": (call) => like(call, parentOf(call.self.path)),
  "getAbsolutePath()": ({ self }) => absolute(self),
  "getAbsoluteFile()": (call) => like(call, absolute(call.self)),
  "toPath()": ({ machine, self }) => pathAt(machine, self.path),
  "toURI()": (call) => addressOf(call, "file:"),
  "exists|canRead()": ({ machine, self }) => diskOf(machine).kindOf(self.path) !== undefined,
  "isFile()": ({ machine, self }) => diskOf(machine).kindOf(self.path) === "file",
  "isDirectory()": ({ machine, self }) => diskOf(machine).kindOf(self.path) === "folder",
  "long length()": ({ machine, self }) => {
    const source = diskOf(machine).open(self.path);
    if (source) machine.trust(source);
    return source?.bytes.length ?? 0;
  },
  "delete()": ({ machine, self }) => diskOf(machine).delete(self.path),
  "deleteOnExit()": () => {},
  "createNewFile|mkdir|mkdirs()": ({ machine, self, name }) => {
    const disk = diskOf(machine);
    if (disk.kindOf(self.path) || (name === "mkdir" && !disk.hasFolderFor(self.path))) return false;
    const work = name === "createNewFile" ? "createFile" : "createDirectories";
    return machine.invokeStatic("java.nio.file.Files", work, pathAt(machine, self.path)) !== null;
  },
  "String[] list()": (call) => childrenOf(call)?.map((each) => namesIn(each).at(-1) ?? ""),
  "File[] listFiles()": (call) => childrenOf(call)?.map((each) => like(call, each)),
};

const usesFile = (): never => giveUp(USES_FILE);

/** Follows Path, Paths and File, of JDK 17 on Unix. */
export const PATH_CLASSES = [
  nativeClass(DISK, {}),
  nativeClass<Place>(PATH, {
    kind: "interface",
    implements: ["java.lang.Comparable", "java.lang.Iterable"],
    changes: "never",
    statics: making("of"),
    methods: OF_PATH,
  }),
  nativeClass("java.nio.file.Paths", { statics: making("get") }),
  nativeClass<Place>(FILE, {
    implements: ["java.lang.Comparable", "java.io.Serializable"],
    changes: "never",
    constants: {
      separator: "/",
      separatorChar: char(47),
      pathSeparator: ":",
      pathSeparatorChar: char(58),
    },
    constructors: {
      "(String)": ({ machine }, text: string | null) => fileAt(machine, text),
      "(URI)": ({ machine }, address: Value) => fileAt(machine, pathOfAddress(machine, address)),
      "(Object, String)": ({ machine }, parent: Value, name: string | null) =>
        fileAt(machine, parent === null ? name : `${pathIn(parent)}/${required(name)}`),
    },
    statics: forEachOf(["", ", File"], (more): Methods<null> => ({
      [`File createTempFile(String, String${more})`]: (
        { machine },
        prefix: string,
        suffix: string | null,
        parent?: Place | null,
      ) => {
        if (required(prefix).length < 3) illegalArgument();
        return fileAt(
          machine,
          diskOf(machine).makeTemporary(prefix, suffix ?? ".tmp", false, parent?.path),
        );
      },
    })),
    methods: OF_FILE,
    otherwise: usesFile,
  }),
];
