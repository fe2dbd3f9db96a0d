import { createHash } from "node:crypto";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { htmlDocument, inlineScript } from "./html";

test("a script cannot end its element, means the same, and matches its hash", () => {
  const { element, cspSource } = inlineScript('[\r\n"</SCRIPT><!--", `\0`].join()');
  const code = element.slice("<script>".length, -"</script>".length);
  expect(code).not.toMatch(/<\/script|<!--|\r/i);
  expect(runInNewContext(code)).toBe("</SCRIPT><!--,\0");
  expect(cspSource).toBe(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
});

test("a title stays text", () => {
  expect(htmlDocument({ title: "</title><b>", policy: "", body: "" })).toContain(
    "<title>&#60;/title&#62;&#60;b&#62;</title>",
  );
});
