import * as fs from "node:fs";
import * as path from "node:path";

/** @type {(root: string, name: string, text: string) => void} */
export function write(root, name, text) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

/** @type {<T>(count: number, make: (number: number) => T) => T[]} */
export const numbered = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index + 1));

/** @type {(name: string) => string} */
export const javaPath = (name) => `src/test/java/demo/${name}.java`;

const COMMONS = "com.flowingcode.vaadin.addons.demo";

/** @type {(components: string[]) => string} */
const imports = (components) =>
  [`${COMMONS}.DemoSource`, "com.vaadin.flow.router.Route"]
    .concat(components.map((type) => `com.vaadin.flow.component.${type}`))
    .map((name) => `import ${name};`)
    .join("\n");

const COMPONENTS = [
  "button.Button",
  "notification.Notification",
  "orderedlayout.HorizontalLayout",
  "orderedlayout.VerticalLayout",
  "textfield.TextField",
];

/**
 * A view of about ten lines for each section.
 * @param {string} name
 * @param {number} sections
 * @param {string} [annotations]
 * @returns {string}
 */
export function viewClass(name, sections, annotations = "") {
  const body = numbered(
    sections,
    (n) => `  /** Section ${n} of ${name}: a field with its button. */
  private HorizontalLayout section${n}() {
    TextField field = new TextField("Name ${n}", "Type a name");
    field.setMaxLength(${n + 20});
    Button save = new Button("Save", event -> Notification.show("Saved ${n}"));
    HorizontalLayout row = new HorizontalLayout(field, save);
    row.setAlignItems(Alignment.BASELINE);
    return row;
  }
`,
  );
  return `package demo;

${imports(COMPONENTS)}

${annotations}
public class ${name} extends VerticalLayout {
  public ${name}() {
    // begin-block sections
    add(${numbered(Math.min(sections, 8), (n) => `section${n}()`).join(", ")});
    // end-block
  }

${body.join("\n")}}
`;
}

/**
 * Sixteen demos of about a hundred lines, as a large real add-on has.
 * @param {string} root
 * @param {string} [sources] More annotations for the first demo.
 * @returns {string}
 */
export function writeAddOn(root, sources = "") {
  const names = numbered(16, (n) => `Demo${n}`);
  for (const [index, name] of names.entries()) {
    const annotations = `@DemoSource\n${index === 0 ? sources : ""}\n@Route(value = "${name}", layout = Demos.class)`;
    write(root, javaPath(name), viewClass(name, 8, annotations));
  }
  return writeLayout(root, names);
}

/**
 * Tabbed demos of one line each.
 * @param {string} root
 * @param {number} count
 * @returns {string}
 */
export function writeTabs(root, count) {
  const names = numbered(count, (n) => `Demo${n}`);
  for (const name of names) {
    const annotations = `@DemoSource\n@Route(value = "${name}", layout = Demos.class)`;
    const body = `public class ${name} extends Div {\n  public ${name}() { setText("${name}"); }\n}`;
    write(
      root,
      javaPath(name),
      `package demo;\n\n${imports(["html.Div"])}\n\n${annotations}\n${body}\n`,
    );
  }
  return writeLayout(root, names);
}

/** @type {(root: string, demos: string[]) => string} */
function writeLayout(root, demos) {
  write(root, "pom.xml", "<project><artifactId>generated</artifactId></project>");
  const calls = demos.map((name) => `    addDemo(${name}.class);\n`).join("");
  const layout = `public class Demos extends TabbedDemo {\n  public Demos() {\n${calls}  }\n}\n`;
  write(root, javaPath("Demos"), `package demo;\n\nimport ${COMMONS}.TabbedDemo;\n\n${layout}`);
  return root;
}

/**
 * Modules of fifty files of 5 kB, a fifth of them routed views of 3 kB.
 * @param {string} root
 * @param {number} files
 * @returns {string}
 */
export function writeLargeRepository(root, files) {
  write(root, "pom.xml", "<project><artifactId>large</artifactId></project>");
  for (let index = 0; index < files; index++) {
    const module = `module${Math.floor(index / 50)}`;
    const name = `View${index}`;
    if (index % 50 === 0)
      write(root, `${module}/pom.xml`, `<project><artifactId>${module}</artifactId></project>`);
    write(
      root,
      `${module}/${javaPath(name)}`,
      index % 5 === 0 ? viewClass(name, 8, `@Route("view${index}")`) : viewClass(name, 14),
    );
  }
  return root;
}
