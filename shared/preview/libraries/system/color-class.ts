import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { illegalArgument } from "../basics/failures";
import { forEachOf, Holder } from "../basics/objects";

const COLOR = "java.awt.Color";
const OPAQUE = 0xff000000;
const SHIFTS = { Alpha: 24, Red: 16, Green: 8, Blue: 0 };
const NAMED = {
  white: 0xffffff,
  lightGray: 0xc0c0c0,
  gray: 0x808080,
  darkGray: 0x404040,
  black: 0x000000,
  red: 0xff0000,
  pink: 0xffafaf,
  orange: 0xffc800,
  yellow: 0xffff00,
  green: 0x00ff00,
  magenta: 0xff00ff,
  cyan: 0x00ffff,
  blue: 0x0000ff,
};

/** Holds alpha, red, green and blue as one `int`. */
type Color = Holder<number>;

const opaque = (rgb: number): Color => new Holder(COLOR, OPAQUE | rgb);
const part = ({ value }: Color, shift: number): number => (value >> shift) & 0xff;

function mixed(_: unknown, red: number, green: number, blue: number, alpha = 255): Color {
  const bad = Object.entries({ Alpha: alpha, Red: red, Green: green, Blue: blue })
    .filter(([, amount]) => amount < 0 || amount > 255)
    .map(([name]) => name);
  if (bad.length > 0)
    illegalArgument(`Color parameter outside of expected range: ${bad.join(" ")}`);
  return new Holder(COLOR, (alpha << 24) | (red << 16) | (green << 8) | blue);
}

/** Follows java.awt.Color, of JDK 17, which add-ons use as a plain value. */
export const COLOR_CLASS = nativeClass<Color>(COLOR, {
  implements: ["java.io.Serializable"],
  changes: "never",
  constants: Object.fromEntries(
    Object.entries(NAMED).flatMap(([name, rgb]) => [
      [name.replace(/[A-Z]/, "_$&").toUpperCase(), () => opaque(rgb)],
      [
        name,
        (machine: Machine) =>
          machine.classNamed(COLOR).constant(name.replace(/[A-Z]/, "_$&").toUpperCase()),
      ],
    ]),
  ),
  constructors: {
    "(int)": (_, rgb: number) => opaque(rgb),
    "(int, boolean)": (_, bits: number, hasAlpha: boolean) =>
      hasAlpha ? new Holder(COLOR, bits) : opaque(bits),
    "(int, int, int)": mixed,
    "(int, int, int, int)": mixed,
  },
  statics: {
    "decode(String)": ({ machine }, text: string | null) =>
      opaque(Number(machine.text(machine.invokeStatic("java.lang.Integer", "decode", text)))),
  },
  methods: {
    ...forEachOf(Object.entries(SHIFTS), ([name, shift]): Methods<Color> => ({
      [`int get${name}()`]: ({ self }) => part(self, shift),
    })),
    "darker()": ({ self }) =>
      mixed(
        null,
        ...([16, 8, 0].map((shift) => Math.trunc(part(self, shift) * 0.7)) as [
          number,
          number,
          number,
        ]),
        part(self, 24),
      ),
    "int getRGB|hashCode()": ({ self }) => self.value,
    "equals(Object)": ({ self }, other: Value) =>
      other instanceof Holder && other.className === COLOR && other.value === self.value,
    "toString()": ({ self }) =>
      `${COLOR}[r=${part(self, 16)},g=${part(self, 8)},b=${part(self, 0)}]`,
  },
});
