import { writeFiles } from "../../main/git/testing/test-repository";

export { writeFiles };

export const demoPath = (name: string) => `src/test/java/demo/${name}.java`;

export function demoClass(name: string, body = "", annotations = "@DemoSource") {
  return `package demo;\n\n${annotations}\n@Route("${name.toLowerCase()}")\npublic class ${name} extends Div {\n${body}\n}\n`;
}

/** An add-on with one tabbed group. `demos` maps a class name to its whole source. */
export function writeAddOn(root: string, demos: Record<string, string | Uint8Array>) {
  const calls = Object.keys(demos).map((name) => `addDemo(${name}.class);`);
  writeFiles(root, {
    "pom.xml": "<project><artifactId>sample</artifactId></project>",
    [demoPath("AllDemos")]:
      `package demo; import com.flowingcode.vaadin.addons.demo.TabbedDemo;\nclass AllDemos extends TabbedDemo {\nAllDemos() {\n${calls.join("\n")}\n}\n}\n`,
    ...Object.fromEntries(Object.entries(demos).map(([name, text]) => [demoPath(name), text])),
  });
  return root;
}

/** Fields numbered from 1. In `demoClass`, field N stands on line N + 5. */
export function manyFields(count: number) {
  return Array.from(
    { length: count },
    (_, index) => `  int field${index + 1} = ${index + 1};`,
  ).join("\n");
}
