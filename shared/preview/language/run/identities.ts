import type { JavaObject } from "../values/value";

const MARKS = 1 << 15;
/** Reading a letter of a long string that was joined from parts would copy it. */
const LONGEST_READ = 32;

function markOf(text: string): number {
  const { length } = text;
  if (length === 0 || length > LONGEST_READ) return length % MARKS;
  const letters =
    text.charCodeAt(0) * 1_021 + text.charCodeAt(length >> 1) * 127 + text.charCodeAt(length - 1);
  return (letters * 33 + length) % MARKS;
}

/** What a JVM knows by an object's address: its identity hash code, and which strings are one object. */
export class Identities {
  /** Whether an identity hash code is taken where a table asks for an exact one. */
  standInForHashes = false;
  /** Whether the hash codes that are being taken will never be shown. */
  areHidden = false;
  private readonly numbers = new WeakMap<JavaObject, number>();
  private last = 0;
  private readonly computed = new Uint8Array(MARKS);

  numberOf(object: JavaObject): number {
    let number = this.numbers.get(object);
    if (number === undefined) this.numbers.set(object, (number = ++this.last));
    return number;
  }

  standingIn<Result>(standIn: boolean, work: () => Result, areHidden = this.areHidden): Result {
    const before = [this.standInForHashes, this.areHidden] as const;
    [this.standInForHashes, this.areHidden] = [standIn, areHidden];
    try {
      return work();
    } finally {
      [this.standInForHashes, this.areHidden] = before;
    }
  }

  /** For each string that source code joins, or gets from anywhere but other source code. */
  noteComputed(text: string): void {
    this.computed[markOf(text)] = 1;
  }

  /** If nothing has computed such a string, each is a literal, and so they are one object (JLS 3.10.5). */
  isSurelyLiteral(text: string): boolean {
    return this.computed[markOf(text)] === 0;
  }
}
