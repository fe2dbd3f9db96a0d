import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { bytesOf, type Charset, decode, encode } from "../basics/bytes";
import { stateOf } from "../basics/objects";

/** An `InputStream` over bytes that are all at hand. */
export class ByteSource extends JavaObject {
  position = 0;

  constructor(
    readonly bytes: Uint8Array,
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

  constructor(
    className: string,
    readonly text: string,
  ) {
    super(className);
  }
}

/** The rest of a stream, which is thereby used up, or the whole of a `byte[]`. */
export function wholeBytes(machine: Machine, source: Value): Uint8Array {
  if (source instanceof JavaArray) return bytesOf(machine, source);
  const stream = stateOf(source, ByteSource);
  machine.trust(stream);
  machine.allocate(stream.bytes.length - stream.position);
  return stream.take();
}

/** The same for a text, a `Reader`, a stream or bytes. */
export function wholeText(machine: Machine, source: Value, charset?: Charset): string {
  if (typeof source === "string") return source;
  if (!(source instanceof TextSource)) return decode(wholeBytes(machine, source), charset);
  machine.trust(source);
  const rest = source.text.slice(source.position);
  source.position = source.text.length;
  return rest;
}

export function sourceOfText(text: string, resource?: string): ByteSource {
  return new ByteSource(encode(text), resource);
}
