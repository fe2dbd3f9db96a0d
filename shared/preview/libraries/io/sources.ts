import type { Machine } from "../../language/values/machine";
import { char, JavaArray, JavaObject, type Value } from "../../language/values/value";
import { bytesOf, type Charset, decode, encode, textOfChars } from "../basics/bytes";
import { fail, required } from "../basics/failures";
import { asNumber } from "../basics/objects";

/** An `InputStream` over bytes that are all at hand. */
export class ByteSource extends JavaObject {
  position = 0;
  marked = 0;

  constructor(
    public bytes: Uint8Array,
    /** Its name on the class path, if it is a resource. */
    readonly resource?: string,
  ) {
    super("java.io.ByteArrayInputStream");
  }

  take(count = Infinity): Uint8Array {
    const taken = this.bytes.subarray(this.position, this.position + count);
    this.position += taken.length;
    return taken;
  }
}

/** A `Reader` over a text that is all at hand. */
export class TextSource extends JavaObject {
  position = 0;
  marked = 0;

  constructor(
    className: string,
    public text: string,
  ) {
    super(className);
  }
}

/** The rest of a stream, which is thereby used up, or the whole of a `byte[]`. */
export function wholeBytes(machine: Machine, source: Value): Uint8Array {
  if (source instanceof JavaArray) return bytesOf(machine, source);
  if (!(source instanceof ByteSource))
    return bytesOf(machine, machine.invoke(required(source), "readAllBytes"));
  machine.trust(source);
  machine.allocate(source.bytes.length - source.position);
  return source.take();
}

/** The same for a text, a `Reader`, a stream or bytes. */
export function wholeText(machine: Machine, source: Value, charset?: Charset): string {
  if (typeof source === "string") return source;
  if (!machine.isInstance(source, "java.io.Reader"))
    return decode(wholeBytes(machine, source), charset);
  if (!(source instanceof TextSource)) return readToEnd(machine, source);
  machine.trust(source);
  const rest = source.text.slice(source.position);
  source.position = source.text.length;
  return rest;
}

function readToEnd(machine: Machine, reader: Value): string {
  const buffer = new JavaArray(
    "char",
    Array.from({ length: 1024 }, () => char(0)),
  );
  for (let text = ""; ;) {
    const count = asNumber(machine.invoke(reader, "read", buffer, 0, buffer.items.length));
    if (count < 0) return text;
    text += textOfChars(machine, buffer, 0, count);
  }
}

export function checkPart(length: number, from: number, count: number): void {
  if (from < 0 || count < 0 || from + count > length) fail("IndexOutOfBoundsException");
}

export function sourceOfText(text: string, resource?: string): ByteSource {
  return new ByteSource(encode(text), resource);
}
