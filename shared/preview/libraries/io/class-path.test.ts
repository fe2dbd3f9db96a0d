import { expect, test } from "vitest";
import { runJava, UNKNOWN } from "../../language/testing/run-java";
import { isSurelyMissing, marksOf } from "../../protocol/resource-marks";
import { LIBRARIES } from "../index";

test.each([
  ['lib.Probe.has("absent.vm")', "false"],
  ['lib.Probe.has("left-out.vm")', UNKNOWN],
  ['lib.Probe.has("META-INF/resources/a.png")', UNKNOWN],
  ['Main.class.getResource("/absent.vm") != null', UNKNOWN],
])("only a library is told that a resource is absent: %s", async (code, expected) => {
  const probe = `package lib; public class Probe {
    public static boolean has(String name) { return ClassLoader.getSystemResourceAsStream(name) != null; } }`;
  const marks = marksOf(["left-out.vm"]);
  const { text } = await runJava(`return ${code};`, {
    library: LIBRARIES,
    sources: { "lib.Probe": probe },
    surroundings: { lacksFile: (name) => isSurelyMissing(marks, name) },
  });
  expect(text).toBe(expected);
});

test("a resource that is no text gives its bytes, also as a file", async () => {
  const { text } = await runJava(
    `var file = java.nio.file.Path.of(Main.class.getResource("/a.png").toURI());
     return java.util.Arrays.toString(java.nio.file.Files.readAllBytes(file));`,
    { library: LIBRARIES, surroundings: { hasFile: () => true, bytes: () => "Af8=" } },
  );
  expect(text).toBe("[1, -1]");
});

test.each([
  ["a.Main$Jib\na.Main$Jib # again\n", "jib"],
  ["a.Main$Jib\n?\n", UNKNOWN],
])("a service's providers come from its file: %j", async (file, expected) => {
  const { text } = await runJava(
    `String all = ""; for (var each : java.util.ServiceLoader.load(Sail.class)) all += each.name(); return all;`,
    {
      library: LIBRARIES,
      members: `interface Sail { String name(); } public static class Jib implements Sail { public String name() { return "jib"; } }`,
      surroundings: { resource: (name) => (name.endsWith("/a.Main$Sail") ? file : undefined) },
    },
  );
  expect(text).toBe(expected);
});
