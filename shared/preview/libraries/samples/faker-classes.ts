import type { Faker } from "@faker-js/faker";
import {
  type Call,
  type Methods,
  type NativeClass,
  nativeClass,
} from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { chance, now } from "../basics/chance";
import { giveUp } from "../basics/failures";
import { asNumber, elementsOf, forEachOf } from "../basics/objects";
import { newList } from "../collections/list";
import { timeOf } from "../time/legacy-dates";
import { JavaDate, wrapped, zonedAt } from "../time/values";
import { FAKER_TEXTS } from "./faker-texts";
import { wholeBetween } from "./random-classes";
import { between, fakerOf } from "./run-faker";

const YEAR = 365.25 * 86_400_000;

function pick(machine: Machine, items: readonly Value[]): Value {
  return items[between(machine, 0, items.length)] ?? giveUp("there is nothing to choose from");
}

function characters(machine: Machine, length: number): string {
  return fakerOf(machine, length).string.alphanumeric({ length, casing: "lower" });
}

function several(machine: Machine, count: number, make: (faker: Faker) => string): Value {
  const faker = fakerOf(machine, count * 10);
  return newList(
    machine,
    Array.from({ length: count }, () => make(faker)),
  );
}

function dates(made: (machine: Machine, time: number, name: string) => Value): Methods<JavaObject> {
  const draw = ({ machine, name }: Call<JavaObject>, from: number, to: number): Value =>
    made(machine, between(machine, from, to), name);
  const away = (call: Call<JavaObject>, most: number, least: number, unit: Value): Value => {
    const millis = (amount: number): number =>
      asNumber(call.machine.invoke(unit, "toMillis", BigInt(amount)));
    const [start, direction] = [now(call.machine), call.name === "past" ? -1 : 1];
    return draw(call, start + direction * millis(least), start + direction * millis(most));
  };
  const born = (call: Call<JavaObject>, youngest = 18, oldest = 65): Value =>
    draw(
      call,
      Math.round(now(call.machine) - oldest * YEAR),
      Math.round(now(call.machine) - youngest * YEAR),
    );
  return {
    "past|future(int, TimeUnit)": (call, most: number, unit: Value) => away(call, most, 0, unit),
    "past|future(int, int, TimeUnit)": away,
    "between(Date, Date)": (call, from: Value, to: Value) =>
      draw(call, timeOf(call.machine, from), timeOf(call.machine, to)),
    "birthday|birthdayLocalDate()": born,
    "birthday|birthdayLocalDate(int, int)": born,
  };
}

const PROVIDERS: Readonly<Record<string, Methods<JavaObject>>> = {
  Number: {
    "numberBetween(int, int)": ({ machine }, min: number, max: number) =>
      between(machine, min, max),
    "long numberBetween(long, long)": ({ machine }, min: bigint, max: bigint) =>
      min < max ? wholeBetween(chance(machine), min, max) : min,
    "randomDigit()": ({ machine }) => between(machine, 0, 10),
    "randomDigitNotZero()": ({ machine }) => between(machine, 1, 10),
    "long randomNumber()": ({ machine }) => between(machine, 0, 10 ** between(machine, 1, 10)),
    "long randomNumber(int, boolean)": ({ machine }, digits: number, exactly: boolean) =>
      between(machine, exactly ? 10 ** (digits - 1) : 0, 10 ** digits),
    "digits(int)": ({ machine }, count: number) => fakerOf(machine, count).string.numeric(count),
    "double randomDouble(int, long, long)": (
      { machine },
      decimals: number,
      min: bigint,
      max: bigint,
    ) =>
      Number(
        (Number(min) + chance(machine).double() * Number(max - min)).toFixed(
          Math.max(0, Math.min(decimals, 15)),
        ),
      ),
  },
  RandomService: {
    "nextInt(int)": ({ machine }, bound: number) => between(machine, 0, bound),
    "Integer nextInt(int, int)": ({ machine }, min: number, max: number) =>
      between(machine, min, max + 1),
    "long nextLong()": ({ machine }) => chance(machine).long(),
    "long nextLong(long)": ({ machine }, bound: bigint) => wholeBetween(chance(machine), 0n, bound),
    "double nextDouble()": ({ machine }) => chance(machine).double(),
    "Boolean nextBoolean()": ({ machine }) => between(machine, 0, 2) === 1,
  },
  Bool: { "bool()": ({ machine }) => between(machine, 0, 2) === 1 },
  Options: {
    "E option(Class)": ({ machine }, type: JavaClass) => pick(machine, type.enumConstants()),
    "E option(E...)": ({ machine }, items: Value[]) => pick(machine, items),
    "E nextElement(Object)": ({ machine }, items: Value) =>
      pick(machine, elementsOf(machine, items)),
  },
  Lorem: {
    "characters(int)": ({ machine }, length: number) => characters(machine, length),
    "characters(int, int)": ({ machine }, min: number, max: number) =>
      characters(machine, between(machine, min, max)),
    "sentence(int)": ({ machine }, words: number) => fakerOf(machine, words).lorem.sentence(words),
    "paragraph(int)": ({ machine }, sentences: number) =>
      fakerOf(machine, sentences * 10).lorem.paragraph(sentences),
    "words()": ({ machine }) => several(machine, 3, ({ lorem }) => lorem.word()),
    "words(int)": ({ machine }, count: number) =>
      several(machine, count, ({ lorem }) => lorem.word()),
    "sentences(int)": ({ machine }, count: number) =>
      several(machine, count, ({ lorem }) => lorem.sentence()),
    "paragraphs(int)": ({ machine }, count: number) =>
      several(machine, count, ({ lorem }) => lorem.paragraph()),
  },
  Internet: {
    "emailAddress|safeEmailAddress(String)": ({ machine }, name: string) =>
      `${name}@${fakerOf(machine).internet.domainName()}`,
  },
  DateAndTime: dates((machine, time, name) =>
    name.endsWith("LocalDate") ? wrapped(machine, zonedAt(time).toLocalDate()) : new JavaDate(time),
  ),
  TimeAndDate: dates((machine, time, name) =>
    wrapped(machine, name === "birthday" ? zonedAt(time).toLocalDate() : zonedAt(time).toInstant()),
  ),
};

const ACCESSORS: Readonly<Record<string, string>> = {
  RandomService: "random",
  DateAndTime: "date",
};

function fakerClasses(className: string, providerPackage: string): NativeClass[] {
  const providers = [...new Set([...Object.keys(FAKER_TEXTS), ...Object.keys(PROVIDERS)])];
  const making = (name: string): Methods<unknown> =>
    forEachOf(["", "Object", "Object, Object"], (parameters) => ({
      [`${name}(${parameters})`]: () => new JavaObject(className),
    }));
  return [
    nativeClass(className, {
      changes: "never",
      constructors: making(""),
      statics: making("instance"),
      methods: {
        ...forEachOf(providers, (name) => ({
          [`${ACCESSORS[name] ?? name.charAt(0).toLowerCase() + name.slice(1)}()`]: () =>
            new JavaObject(`${providerPackage}.${name}`),
        })),
        "numerify|letterify|bothify(String)": ({ machine, name }, template: string) =>
          template.replace(
            name === "numerify" ? /#/g : name === "letterify" ? /\?/g : /[#?]/g,
            (place) =>
              (place === "#" ? between(machine, 0, 10) : between(machine, 10, 36)).toString(36),
          ),
      },
    }),
    ...providers.map((name) =>
      nativeClass(`${providerPackage}.${name}`, {
        changes: "never",
        methods: {
          ...forEachOf(
            Object.entries(FAKER_TEXTS[name] ?? {}),
            ([methods, make]): Methods<JavaObject> => ({
              [`${methods}()`]: ({ machine }) => make(fakerOf(machine)),
            }),
          ),
          ...PROVIDERS[name],
        },
      }),
    ),
  ];
}

/** Stands for Java Faker 1.0 and Datafaker 2, with sample data. */
export const FAKER_CLASSES = [
  ...fakerClasses("com.github.javafaker.Faker", "com.github.javafaker"),
  ...fakerClasses("net.datafaker.Faker", "net.datafaker.providers.base"),
];
