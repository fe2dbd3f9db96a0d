import * as fs from "node:fs";
import * as path from "node:path";
import { root } from "../../build/paths";
import { TestRegistry } from "../../main/scripts/testing/test-registry";
import { demoPath, writeAddOn, writeFiles } from "./add-on";
import { test as base } from "./export";
import type { Reader } from "./reader";
import { view, withImports } from "./views";

export const FRONTEND = "src/test/resources/META-INF/frontend";

const MORE_IMPORTS = ["littemplate", "template", "react"]
  .map((name) => `import com.vaadin.flow.component.${name}.*;`)
  .join(" ");

export interface Part {
  /** The statements of its demo, in which `part` is the component and `said` a span below it. */
  demo?: string;
  annotations?: string;
  base?: string;
  members?: string;
  script: string;
  extension?: string;
}

/** One demo for each part. The part "Lit" is the class `LitPart`, the tag `lit-part` and `lit.js`. */
export function writeScriptedAddOn(folder: string, parts: Record<string, Part>) {
  const demos: Record<string, string> = {};
  for (const [name, part] of Object.entries(parts)) {
    const { demo = "", annotations = "", base: parent = "Component", members = "" } = part;
    const file = `${name.toLowerCase()}.${part.extension ?? "js"}`;
    demos[name] = view(
      name,
      `${name}Part part = new ${name}Part(); Span said = new Span(); said.setId("said"); add(part, said);\n${demo}`,
    );
    writeFiles(folder, {
      [`${FRONTEND}/${file}`]: part.script,
      [demoPath(`${name}Part`)]: withImports(`package demo; ${MORE_IMPORTS}
@Tag("${name.toLowerCase()}-part") @JsModule("./${file}") ${annotations}
public class ${name}Part extends ${parent} { ${members} }`),
    });
  }
  return writeAddOn(folder, { ...demos, Plain: view("Plain", 'add(new Button("Plain button"));') });
}

/** Publishes the project's own copy of a package. */
export function publishInstalled(registry: TestRegistry, name: string) {
  const folder = path.join(root, "node_modules", name);
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => /^([^/]*\.js|cjs\/.*\.production\.min\.js|LICENSE)$/.test(file))
    .map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]);
  registry.publish(name, manifest.version, Object.fromEntries(files), manifest);
}

export const bannerOf = (reader: Reader) =>
  reader.page.getByRole("group", { name: "The add-on's scripts" });

export const test = base.extend<{ registry: TestRegistry }>({
  /** The app and the command line take it from their environment. */
  registry: [
    async ({ scratch }, use) => {
      const registry = await TestRegistry.start();
      const before = process.env;
      process.env = { ...before, ...registry.settingsIn(scratch) };
      await use(registry);
      process.env = before;
      await registry.close();
    },
    { auto: true },
  ],
});
