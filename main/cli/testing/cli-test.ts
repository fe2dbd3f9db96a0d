import { spawnSync } from "node:child_process";
import { cliPath } from "../../../build/testing/built-app";
import { tabbed } from "../../../shared/testing/catalog";
import { classes } from "../../../shared/testing/repository";
import { test as base } from "../../git/testing/git-test";

type Cli = (...args: string[]) => { status: number | null; stdout: string; stderr: string };

/** `cli` runs the built command in the sandbox, under a cap on its memory and its time. */
export const test = base.extend<{ cli: Cli }>({
  cli: ({ sandbox }, use) =>
    use((...args) => {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ["--max-old-space-size=256", cliPath, ...args],
        {
          cwd: sandbox.root,
          env: { ...process.env, DEMO_BROWSER_HOME: sandbox.home },
          encoding: "utf8",
          timeout: 25_000,
        },
      );
      return { status, stdout, stderr };
    }),
});

export const BASIC = "src/test/java/a/Basic.java";

export const IMPORTS = [
  "flowingcode.vaadin.addons.demo.*",
  "vaadin.flow.component.button.Button",
  "vaadin.flow.component.html.Div",
  "vaadin.flow.router.*",
]
  .map((name) => `import com.${name};`)
  .join(" ");

/** An add-on with no problem. */
export const ADDON = {
  ...classes({
    View: `import com.flowingcode.vaadin.addons.demo.*; import com.vaadin.flow.router.*; @Route("addon") ${tabbed("addDemo(Basic.class);")}`,
    Basic: `${IMPORTS} @DemoSource
@DemoSource(value = "/src/test/new.css", condition = "vaadin ge 24")
@PageTitle("First steps")
@Route(value = "addon/basic", layout = View.class)
public class Basic extends Div {
  public Basic() {
    // begin-block button
    Button button = new Button();
    // end-block
    SourceCodeViewer.highlightOnHover(button, "button");
    // #if vaadin lt 24
    add(button);
    // #endif
  }
}`,
  }),
  "src/test/new.css": "a {}",
  "pom.xml": "<project><properties><vaadin.version>23.3.0</vaadin.version></properties></project>",
};
