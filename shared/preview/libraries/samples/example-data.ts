import type { Faker } from "@faker-js/faker";
import { nativeClass, type NativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { Holder, stateOf } from "../basics/objects";
import { newList } from "../collections/list";
import { between, fakerOf } from "./run-faker";

const PACKAGES = ["com.vaadin.exampledata", "org.vaadin.artur.exampledata"];

/** The values of one bean agree with each other, as a name does with its e-mail address. */
interface Bean {
  machine: Machine;
  faker: Faker;
  number: number;
  firstName: string;
  lastName: string;
}

type Draw = (bean: Bean) => Value;

function daysAgo(least: number, most: number): Draw {
  return ({ machine }) => {
    const today = machine.invokeStatic("java.time.LocalDate", "now");
    return machine.invoke(today, "minusDays", BigInt(between(machine, least, most)));
  };
}

const TYPES: Readonly<Record<string, Draw>> = {
  ID: ({ number }) => number,
  FIRST_NAME: ({ firstName }) => firstName,
  LAST_NAME: ({ lastName }) => lastName,
  FULL_NAME: ({ firstName, lastName }) => `${firstName} ${lastName}`,
  EMAIL: ({ faker, firstName, lastName }) =>
    faker.internet.email({ firstName, lastName }).toLowerCase(),
  OCCUPATION: ({ faker }) => faker.person.jobTitle(),
  COMPANY_NAME: ({ faker }) => faker.company.name(),
  DOMAIN: ({ faker }) => faker.internet.domainName(),
  PHONE_NUMBER: ({ faker }) => faker.phone.number({ style: "national" }),
  ADDRESS: ({ faker }) => faker.location.streetAddress(),
  CITY: ({ faker }) => faker.location.city(),
  STATE: ({ faker }) => faker.location.state(),
  COUNTRY: ({ faker }) => faker.location.country(),
  ZIP_CODE: ({ faker }) => faker.location.zipCode("#####"),
  WORD: ({ faker }) => faker.lorem.word(),
  SENTENCE: ({ faker }) => faker.lorem.sentence(),
  BOOLEAN_50_50: ({ machine }) => between(machine, 0, 2) === 0,
  DATE_OF_BIRTH: daysAgo(0, 36_500),
  DATE_LAST_1_YEAR: daysAgo(0, 365),
  DATE_LAST_30_DAYS: daysAgo(0, 30),
};

class Generator extends JavaObject {
  readonly setters: { setter: Value; draw: Draw }[] = [];

  constructor(
    className: string,
    readonly made: JavaClass,
  ) {
    super(className);
  }

  create(machine: Machine, number: number): Value {
    const faker = fakerOf(machine, this.setters.length);
    const [firstName, lastName] = [faker.person.firstName(), faker.person.lastName()];
    const bean = machine.create(this.made);
    for (const { setter, draw } of this.setters)
      machine.call(setter, bean, draw({ machine, faker, number, firstName, lastName }));
    return bean;
  }
}

/** The generator of sample beans that Vaadin's starter projects use. Its seeds give the run's own data. */
export const EXAMPLE_DATA_CLASSES: readonly NativeClass[] = PACKAGES.flatMap((home) => [
  nativeClass(`${home}.DataType`, {
    changes: "never",
    constants: Object.fromEntries(
      Object.entries(TYPES).map(([name, draw]) => [
        name,
        () => new Holder(`${home}.DataType`, draw),
      ]),
    ),
  }),
  nativeClass<Generator>(`${home}.ExampleDataGenerator`, {
    constructors: {
      "(Class, Object)": ({ type }, made: JavaClass) => new Generator(type.name, made),
    },
    methods: {
      "void setData(BiConsumer, DataType)": ({ self }, setter: Value, type: Value) =>
        void self.setters.push({ setter, draw: stateOf<Holder<Draw>>(type, Holder).value }),
      "create(int, Object...)": ({ self, machine }, count: number) => {
        machine.allocate(count);
        return newList(
          machine,
          Array.from({ length: count }, (_, index) => self.create(machine, index + 1)),
        );
      },
    },
  }),
]);
