import { expect } from "vitest";
import { classes } from "../../shared/testing/repository";
import { unpackedPage } from "../export/testing/unpacked";
import { test } from "./testing/cli-test";

const MAIN = "src/main/java/kit";
const SERVED = "src/main/resources/META-INF/resources";
const component = (name: string, head = "") => ({
  [`${MAIN}/${name}.java`]: `package kit; import com.vaadin.flow.component.html.Div;
    ${head} public class ${name} extends Div { void go() { log("Marked${name}"); } }`,
});

test("an add-on's public classes pass the same gate as all else, and are listed", ({
  sandbox,
  cli,
}) => {
  sandbox.folder("addon", {
    ".gitignore": "Local*\nlocal*\n",
    ...classes({
      Demo: '@Route("demo") public class Demo extends Div { kit.Used used; }',
      Idle: 'public class Idle { void go() { log("MarkedIdle"); } }',
    }),
    ...component("Used"),
    ...component("Spare", '@StyleSheet("spare.css") @StyleSheet("local.css")'),
    ...component("Local"),
    [`${SERVED}/spare.css`]: "a { content: 'MarkedSheet' }",
    [`${SERVED}/local.css`]: "a { content: 'MarkedIgnored' }",
  });
  const marksWith = (...options: string[]) => {
    const { stderr } = cli("export", "addon", ...options, "-o", "page.html");
    const marks = unpackedPage(sandbox.path("page.html")).match(
      /Marked(Used|Spare|Local|Idle|Sheet|Ignored)/g,
    );
    return { stderr, marks: [...new Set(marks)].sort() };
  };
  const { stderr, marks } = marksWith();
  expect(marks).toEqual(["MarkedSheet", "MarkedSpare", "MarkedUsed"]);
  expect(stderr).toContain(`${MAIN}/Spare.java: it is part of the add-on`);
  expect(stderr).toContain(`${SERVED}/spare.css: Spare.java loads it`);
  expect(marksWith("--demo", "a.Demo").marks).toEqual(["MarkedUsed"]);
});
