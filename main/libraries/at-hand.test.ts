import { expect, test } from "vitest";
import { needsOf } from "../../shared/maven/needs";
import { repositoryOf } from "../../shared/testing/repository";
import { atHandIn } from "./at-hand";

test.for<[string, string[]]>([
  ["throw new IllegalArgumentException();", []],
  ["Object run = Command::execute;", []],
  ["Object key = Key.ENTER, text = Component::toString;", []],
  ["Object value = ComponentUtil.NO_SUCH;", ["com.vaadin.flow.component.ComponentUtil"]],
])("the tables decide whether %s needs a library", async ([code, expected]) => {
  const text = `package a; import com.vaadin.flow.component.*; import com.vaadin.flow.server.Command;
    class A { A() { ${code} } }`;
  const needs = needsOf(text, atHandIn(await repositoryOf({})), { path: "A.java" });
  expect(needs.map(({ className }) => className)).toEqual(expected);
});
