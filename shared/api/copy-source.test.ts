import { expect, test } from "vitest";
import { repositoryOf } from "../testing/repository";
import { ADD_ON, copiesOf, DEMOS } from "./testing/copies";

const copies = async (name: string) =>
  copiesOf(await repositoryOf({ ...ADD_ON, ...DEMOS }), `src/test/java/k/${name}.java`);

test("a copy imports what its package gave it", async () => {
  const { alone, withHelpers } = await copies("Plain");
  expect(alone.text).toMatch(/^\/\/ Copyright\nimport k\.Kite;\n+\/\*\* Names/);
  expect(withHelpers).toEqual(alone);
});

test("helpers are named, and come along as public members", async () => {
  const { alone, withHelpers } = await copies("Rich");
  expect(alone.helpers.toSorted()).toEqual(["Base", "Person", "Samples"]);
  expect(withHelpers.text.match(/^import.*/gm)).toEqual([
    "import java.util.List;",
    "import k.Kite;",
  ]);
  for (const part of [
    "public class Rich extends Base<Rich.Person> {",
    "  public static final class Person {",
    '"Mood } Person"',
    "\nabstract class Base<T> { protected Rich.Person owner;",
  ])
    expect(withHelpers.text).toContain(part);
});
