import { zipSync } from "fflate";
import { type Call, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { byteArray, bytesOf } from "../basics/bytes";
import { now } from "../basics/chance";
import { fail, required } from "../basics/failures";
import { Holder } from "../basics/objects";
import { Filter } from "./byte-streams";

const REFUSAL = "java.util.zip.ZipException";

class Zip extends Filter {
  readonly entries = new Map<string, number[]>();
  current: number[] | undefined;
  isFinished = false;
}

function add({ machine, self }: Call<Zip>, bytes: Uint8Array): void {
  machine.allocate(bytes.length);
  for (const each of bytes) (self.current ?? fail(REFUSAL, "no current ZIP entry")).push(each);
}

/** The archive holds the time of day, so no run gives the same bytes as another. */
function finish({ machine, self }: Call<Zip>): void {
  if (self.isFinished) return;
  const files = Array.from(
    self.entries,
    ([name, bytes]) => [name, Uint8Array.from(bytes)] as const,
  );
  const archive = zipSync(Object.fromEntries(files), { mtime: now(machine) });
  Object.assign(self, { isFinished: true, current: undefined });
  machine.invoke(self.inner, "write", byteArray(machine, archive));
}

/** Follows ZipOutputStream, of JDK 17. It writes the whole archive when it is finished. */
export const ZIP_CLASSES = [
  nativeClass(REFUSAL, { extends: "java.io.IOException" }),
  nativeClass<Holder<string>>("java.util.zip.ZipEntry", {
    constructors: { "(String)": ({ type }, name: string) => new Holder(type.name, required(name)) },
    methods: { "getName|toString()": ({ self }) => self.value },
  }),
  nativeClass<Zip>("java.util.zip.ZipOutputStream", {
    extends: "java.io.FilterOutputStream",
    allocate: (_, type) => new Zip(type.name),
    constructors: {
      "(OutputStream)": ({ self }, inner: Value) => void (self.inner = required(inner)),
    },
    methods: {
      "putNextEntry(ZipEntry)": ({ self }, { value: name }: Holder<string>) => {
        if (self.entries.has(name)) fail(REFUSAL, `duplicate entry: ${name}`);
        self.entries.set(name, (self.current = []));
      },
      "closeEntry()": ({ self }) => void (self.current = undefined),
      "write(int)": (call, value: number) => add(call, Uint8Array.of(value)),
      "write(byte[], int, int)": (call, bytes: Value, from: number, count: number) =>
        add(call, bytesOf(call.machine, bytes, from, count)),
      "finish()": finish,
      "close()": (call) => {
        finish(call);
        call.machine.invoke(call.self.inner, "close");
      },
    },
  }),
];
