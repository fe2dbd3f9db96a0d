import { expect, test } from "vitest";
import { explainExit } from "./failures";

const FAILED = { code: 1, signal: null };

test.for([
  ["[ERROR] Fatal error compiling: error: release version 21 not supported", "Name JDK 21"],
  ["UnsupportedClassVersionError: a (class file version 65.0), this version", "needs JDK 21"],
  ["[ERROR] Cannot access central in offline mode and the artifact", "Demo Browser is offline"],
  ["[ERROR] Could not find artifact a.b:c:jar:1.0 in central", "could not get a.b:c:jar:1.0."],
  ["[ERROR] C:\\a\\Demo.java:[12,5] cannot find symbol", "Demo.java does not compile, at line 12"],
  ["Caused by: java.net.BindException: Address already in use", "port is taken"],
  ["npm error code ERESOLVE", "in conflict"],
  ["npm error code E404", "could not be installed"],
  ["[ERROR] Something new", "ended with exit code 1 before a server answered"],
] as const)("%s", ([line, words]) => {
  const log = [
    "[INFO] Scanning",
    "[WARNING] Could not transfer artifact x:y",
    line,
    "\tat a.B.c()",
  ];
  expect(explainExit(log, FAILED, false)).toEqual({
    message: expect.stringContaining(words),
    lines: [line],
  });
});

test("a server that was killed names the signal", () => {
  const { message } = explainExit([], { code: null, signal: "SIGKILL" }, true);
  expect(message).toBe("The server was ended by SIGKILL. Run it again.");
});
