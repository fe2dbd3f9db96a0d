import type { Faker } from "@faker-js/faker";
import { faker as english } from "@faker-js/faker/locale/en";
import type { Machine } from "../../language/values/machine";
import { chance } from "../basics/chance";

const STEPS_PER_TEXT = 20;

/** The package's main entry would bring every language into an export, so the class is taken from here. */
function runFaker(machine: Machine): Faker {
  const source = chance(machine);
  const randomizer = { next: () => source.double(), seed: () => {} };
  return new (english.constructor as typeof Faker)({ locale: english.rawDefinitions, randomizer });
}

export function fakerOf(machine: Machine, count = 1): Faker {
  machine.usesSampleData();
  machine.step(STEPS_PER_TEXT * Math.max(count, 1));
  return machine.state(runFaker);
}

/** From `min` up to, but without, `max`. Faker takes an empty range as its start. */
export function between(machine: Machine, min: number, max: number): number {
  return min + Math.floor(chance(machine).double() * (max - min));
}
