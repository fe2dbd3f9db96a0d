import * as fs from "node:fs";
import * as path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findJavadoc, officialPage, type ReadClass } from "../../shared/completion/find-javadoc";
import { dependencies, pom } from "../../shared/maven/testing/poms";
import { repositoryOf, testParser } from "../../shared/testing/repository";
import { writeFiles } from "../git/testing/test-repository";
import { openLibraries } from "../libraries/open-libraries";
import { TestMaven, zip } from "../libraries/testing/test-maven";
import { temporaryHome } from "../storage/testing/temporary-home";
import { machineIn, writeJdk } from "../tools/testing/machine";
import { exportedJavadoc } from "./exported-javadoc";
import { jdkJavadoc, libraryJavadoc } from "./javadoc-sources";

const BUTTON = "com.vaadin.flow.component.button.Button";
const CLASSES = {
  [BUTTON]: `import com.vaadin.flow.component.HasSize;
    /** Is pressed. Often. */ public class Button extends Base<String> implements HasSize {
      /** Takes words, e.g. these. <p>And more. */ public void setText(String text) {}
      /** Takes a count. */ public void setText(int count) {}
      /** {@inheritDoc} */ @Override public void setValue(String value) {}
      public void setWidth(float width) {}
      /** Is not built in. */ public void unheardOf() {}
    }`,
  "com.vaadin.flow.component.button.Base":
    "class Base<T> { /** Holds it. */ public void setValue(T value) {} }",
  "com.vaadin.flow.component.HasSize":
    "public interface HasSize { /** Widens. */ default void setWidth(String width) {} }",
};

async function said(read: ReadClass, className: string, name: string, parameters: string[]) {
  const found = await findJavadoc({ className, member: { name, parameters } }, read);
  return found && [found.signature, found.doc?.html];
}

async function holderIn(declared: string) {
  const [maven, { home }] = [await TestMaven.start(), temporaryHome()];
  onTestFinished(maven.close);
  maven.publish("com.vaadin:flow-server:24.0.0", { classes: CLASSES });
  writeFiles(home, { ".m2/settings.xml": maven.settings() });
  const libraries = openLibraries(
    await repositoryOf({ "pom.xml": pom("t:t:1", declared) }),
    { offline: false, repositories: [], links: {} },
    { home, env: { HOME: home }, onProgress: () => {}, include: [] },
  );
  return { maven, holderOf: libraries.holderOf.bind(libraries), parser: await testParser() };
}

test("a library's Javadoc is that of the right overload, or of the method that it overrides", async () => {
  const { holderOf, parser } = await holderIn(dependencies("com.vaadin:flow-server:24.0.0"));
  const read = libraryJavadoc((name) => holderOf("", name), parser);
  expect([
    await said(read, BUTTON, "setText", ["int"]),
    await said(read, BUTTON, "setValue", ["T"]),
    await said(read, BUTTON, "setWidth", ["String"]),
    await said(read, BUTTON, "setWidth", ["float"]),
    await said(read, BUTTON, "setText", ["boolean"]),
    await said(read, BUTTON, "setValue", ["String[]"]),
  ]).toEqual([
    ["void setText(int count)", "Takes a count."],
    ["void setValue(T value)", "Holds it."],
    ["default void setWidth(String width)", "Widens."],
    ["void setWidth(float width)", undefined],
    null,
    null,
  ]);

  const held = (await exportedJavadoc([{ module: "" }], holderOf, parser))!;
  const inPage: ReadClass = async (name) => held[name];
  expect(held[BUTTON]).toMatchObject({ doc: { html: "Is pressed." } });
  expect(await said(inPage, BUTTON, "setText", ["String"])).toContain("Takes words, e.g. these.");
  expect(await said(inPage, BUTTON, "setValue", ["String"])).toContain("Holds it.");
  expect(await said(inPage, BUTTON, "unheardOf", [])).toBeNull();
});

test("a build that names no Vaadin has none fetched for its Javadoc", async () => {
  const { maven, holderOf, parser } = await holderIn("");
  expect(await exportedJavadoc([{ module: "" }], holderOf, parser)).toBeUndefined();
  expect(maven.requests).toEqual([]);
});

test("the JDK's Javadoc comes from the newest JDK that has its sources", async () => {
  const [{ home: root }, parser] = [temporaryHome(), await testParser()];
  writeJdk(path.join(root, "usr/lib/jvm/bare"), "25");
  expect(await jdkJavadoc(machineIn(root), parser)).toBeUndefined();

  const home = writeJdk(path.join(root, "usr/lib/jvm/whole"), "21");
  const sources = {
    "java.base/java/util/Map.java":
      "package java.util; public interface Map { interface Entry { /** Its key. */ K getKey(); } }",
    "java.base/java/lang/Object.java":
      "package java.lang; public class Object { /** In words. */ public String toString() {} }",
  };
  fs.mkdirSync(path.join(home, "lib"));
  fs.writeFileSync(path.join(home, "lib/src.zip"), zip(sources));
  const read = (await jdkJavadoc(machineIn(root), parser))!;
  expect(await said(read, "java.util.Map.Entry", "getKey", [])).toContain("Its key.");
  expect(await said(read, "java.util.Map.Entry", "toString", [])).toContain("In words.");
  expect((await read("java.util.Map"))?.origin).toBe("JDK 21");
  expect(officialPage("java.util.Map.Entry")).toMatch("/java.base/java/util/Map.Entry.html");
});
