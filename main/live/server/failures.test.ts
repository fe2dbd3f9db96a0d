import { expect, test } from "vitest";
import { Evidence } from "./evidence";
import { explainDeath, explainStart } from "./failures";

const USUAL = { jdk: 17, leastJdk: 17, usesLombok: false };
const BEFORE = ["[INFO] Scanning", "[WARNING] Could not transfer artifact x:y"];
const AFTER = ["\tat a.B.c()", "[INFO] BUILD FAILURE"];
const GOAL = "[ERROR] Failed to execute goal on project a:";

const explain = (log: readonly string[], tools = USUAL) =>
  explainStart(new Evidence(log).lines, tools, "It ended.");

test.for([
  ["needs JDK 21", "[ERROR] Fatal error compiling: error: release version 21 not supported"],
  ["needs JDK 21", "UnsupportedClassVersionError: a (class file version 65.0), this version"],
  [
    "needs JDK 21",
    "[ERROR] /A.java:[3,8] cannot access b.C",
    "  class file has wrong version 65.0",
  ],
  ["Demo Browser is offline", "[ERROR] Cannot access central in offline mode and the artifact"],
  [
    "could not get a.b:c:1.0. one.example does not have it",
    `${GOAL} Could not find artifact a.b:c:jar:1.0 in central (https://one.example/maven2)`,
  ],
  [
    "one.example cannot be reached",
    `${GOAL} Could not transfer artifact a:c:pom:1 from/to x (https://me:secret@one.example/m)`,
  ],
  [
    "Maven refuses http://one.example/m",
    `${GOAL} Could not transfer artifact a:c:pom:1 from/to maven-default-http-blocker: Blocked mirror for repositories: [x (http://one.example/m, default, releases)]`,
  ],
  ["Add -U", `${GOAL} a:c:jar:1 was not found in https://one.example during a previous attempt`],
  ["unpublished version", `${GOAL} Could not find artifact a:c:jar:1-SNAPSHOT`],
  ["needs Maven 3.9.6", `${GOAL} The plugin a:b:1 requires Maven version 3.9.6`],
  [
    "wrapper could not download",
    "wget: Failed to fetch https://one.example/apache-maven-3-bin.zip",
  ],
  ["Demo.java does not compile, at line 12", "[ERROR] C:\\a\\Demo.java:[12,5] cannot find symbol"],
  ["port is taken", "Caused by: java.net.BindException: Address already in use"],
  ["in conflict", "npm error code ERESOLVE"],
  [
    "does not have @vaadin/list@24.9.1",
    "npm error code E404",
    "npm error 404 Not Found - GET https://one.example/@vaadin/list/-/list-24.9.1.tgz",
  ],
  [
    "does not have left@^9.1",
    "npm error code ETARGET",
    "npm error notarget No matching version found for left@^9.1.",
  ],
  ["cannot reach its registry", "npm ERR! code ENOTFOUND"],
  ["cannot find ./a.js", '[vite]: Rollup failed to resolve import "./a.js" from "b.js".'],
  ["fails in a.ts, at line 4", "frontend/a.ts(4,7): error TS2322: Type 'string' is wrong."],
  ["The first error is “Something new”", "[ERROR] Something new"],
  [
    "The first error is “SQLException: no database”",
    "a.b.BeanCreationException: Error creating bean",
    "Caused by: java.sql.SQLException: no database",
  ],
] as const)("%s", ([words, ...lines]) => {
  expect(explain([...BEFORE, ...lines, ...AFTER])).toEqual({
    message: expect.stringContaining(words),
    lines,
  });
});

test.for([
  ["[ERROR] /A.java:[9,4] cannot find symbol", "  symbol:   method getName()"],
  ["[ERROR] Fatal error compiling: java.lang.NoSuchFieldError: com.sun.tools.javac.code.TypeTag"],
  ["[ERROR] Source option 7 is no longer supported. Use 8 or later."],
  ["Caused by: java.lang.IllegalArgumentException: Unsupported class file major version 69"],
])("a JDK that is too new is blamed for %s", (lines) => {
  const { message } = explain(lines, { jdk: 25, leastJdk: 11, usesLombok: true });
  expect(message).toMatch(/^JDK 25 is too new .* Choose JDK 11 /);
});

test("a Node.js that is too old is named, where Vaadin cannot get another", () => {
  const reason = "[INFO] Node.js version 20.1.2 is older than the required minimum version 24.0.0.";
  const error = "Caused by: java.lang.IllegalStateException: Failed to install Node";
  expect(explain([reason, "[INFO] Installing", error])).toEqual({
    message: expect.stringMatching(/^Your Node.js 20 is too old .* Install Node.js 24 /),
    lines: [reason, error],
  });
  expect(explain([reason, "npm error code ERESOLVE"]).message).toContain("in conflict");
});

test("the first cause is named, however much follows from it", () => {
  const flood = Array.from({ length: 9000 }, () => "java.lang.OutOfMemoryError");
  expect(explain(["npm error code ERESOLVE", ...flood]).message).toContain("in conflict");
});

test("a server that was killed names the signal", () => {
  const { message } = explainDeath([], { code: null, signal: "SIGKILL" });
  expect(message).toBe("The server was ended by SIGKILL. Run it again.");
});
