import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { bytesOf } from "../basics/bytes";
import { fail } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { READING_BYTES } from "../io/byte-streams";
import { ByteSource } from "../io/sources";
import { type Disk, diskOf, pathIn } from "./disk";

const OUTPUT = "java.io.FileOutputStream";

export class FileSink extends JavaObject {
  readonly #bytes: number[];
  isClosed = false;

  constructor(
    readonly disk: Disk,
    bytes: number[],
  ) {
    super(OUTPUT);
    this.#bytes = bytes;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return name === "close" || name === "flush" ? undefined : this.disk;
  }

  add(machine: Machine, bytes: Uint8Array): void {
    if (this.isClosed) fail("java.io.IOException");
    machine.allocate(bytes.length);
    for (const each of bytes) this.#bytes.push(each);
  }
}

function notFound(path: string): never {
  return fail("java.io.FileNotFoundException", `${path} (No such file or directory)`);
}

function sourceAt(machine: Machine, file: Value): ByteSource {
  return diskOf(machine).open(pathIn(file)) ?? notFound(pathIn(file));
}

export function sinkAt(machine: Machine, file: Value, appends = false): FileSink {
  const disk = diskOf(machine);
  return new FileSink(disk, disk.openForWriting(pathIn(file), appends) ?? notFound(pathIn(file)));
}

/** Sets an object up as one of its superclass that is made from a stream. */
function becomes({ machine, self, type }: Call<JavaObject>, base: string, ...args: Value[]): void {
  const made = machine.create(base, ...args);
  if (made instanceof JavaObject) Object.assign(self, made, { className: type.name, type });
}

/** Follows the streams, readers and writers of files in java.io, of JDK 17. */
export const FILE_STREAM_CLASSES = [
  nativeClass<ByteSource>("java.io.FileInputStream", {
    extends: "java.io.InputStream",
    constructors: {
      "(Object)": ({ machine, type }, file: Value) =>
        Object.assign(sourceAt(machine, file), { className: type.name, type }),
    },
    methods: READING_BYTES,
  }),
  nativeClass<FileSink>(OUTPUT, {
    extends: "java.io.OutputStream",
    constructors: {
      "(Object, boolean...)": ({ machine }, file: Value, [appends]: boolean[]) =>
        sinkAt(machine, file, appends),
    },
    methods: {
      "write(int)": ({ machine, self }, value: number) => self.add(machine, Uint8Array.of(value)),
      "write(byte[], int, int)": ({ machine, self }, bytes: Value, from: number, count: number) =>
        self.add(machine, bytesOf(machine, bytes, from, count)),
      "close()": ({ self }) => void (self.isClosed = true),
    },
  }),
  nativeClass("java.io.FileReader", {
    extends: "java.io.InputStreamReader",
    constructors: {
      "(Object, Charset...)": (call, file: Value, charset: Value[]) =>
        becomes(call, "java.io.InputStreamReader", sourceAt(call.machine, file), ...charset),
    },
  }),
  nativeClass("java.io.FileWriter", {
    extends: "java.io.OutputStreamWriter",
    constructors: forEachOf(
      ["", ", boolean", ", Charset", ", Charset, boolean"],
      (more): Methods<JavaObject> => ({
        [`(Object${more})`]: (call, file: Value, ...rest: Value[]) =>
          becomes(
            call,
            "java.io.OutputStreamWriter",
            sinkAt(call.machine, file, rest.includes(true)),
            ...rest.filter((each) => typeof each !== "boolean"),
          ),
      }),
    ),
  }),
];
