import { demoClass } from "./add-on";
import type { Reader } from "./reader";

const COMPONENTS =
  "button combobox dependency dialog grid html menubar notification tabs textfield";
const PACKAGES = [
  "java.util",
  "com.flowingcode.vaadin.addons.demo",
  "com.vaadin.flow.component",
  "com.vaadin.flow.data.value",
  "com.vaadin.flow.router",
  ...COMPONENTS.split(" ").map((name) => `com.vaadin.flow.component.${name}`),
];

/** A source of the package `demo` with the usual imports, which move none of its lines. */
export function withImports(source: string) {
  const imports = PACKAGES.map((name) => `import ${name}.*;`).join(" ");
  return source.replace("package demo;", `$& ${imports}`);
}

/** A demo whose constructor's statements start on line 7. */
export function view(name: string, statements: string, annotations?: string, members = "") {
  return withImports(demoClass(name, `${name}() {\n${statements}\n}\n${members}`, annotations));
}

export const frameOf = (reader: Reader) => reader.demoPane.locator("iframe").contentFrame();

/** What the pane says over the demo. */
export const noticeOf = (reader: Reader) => reader.demoPane.locator(".preview-notice");
