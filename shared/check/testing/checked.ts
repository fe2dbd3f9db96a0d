import { SourceReader } from "../../reader/source-reader";
import { classes, repositoryOf, testParser } from "../../testing/repository";
import { gatherProgram } from "../../preview/program/gather";
import { checkRepository } from "../check-repository";

const IMPORTS = [
  "router.Route",
  ...[
    "button.Button",
    "dialog.Dialog",
    "html.Div",
    "icon.VaadinIcon",
    "textfield.TextField",
    "Tag",
  ].map((name) => `component.${name}`),
]
  .map((name) => `import com.vaadin.flow.${name};`)
  .join(" ");

const SWITCH = `${IMPORTS} @Tag("my-switch") public class Switch extends com.vaadin.flow.component.AbstractSinglePropertyField<Switch, Boolean> {
  public Switch() { super("checked", false, false); }
  public void setLeftLabel(String label) { getElement().setProperty("leftLabel", label); }
  public void setIcon(Div icon) {}
}`;

export interface Setting {
  head?: string;
  members?: string;
  vaadin?: string;
  /** More of the pom. */
  build?: string;
  others?: Record<string, string>;
  /** By path. */
  files?: Record<string, string>;
}

/** The problems of a demo whose constructor has `body` from line 3 on. */
export async function checked(body: string, setting: Setting = {}) {
  const { head = "", members = "", vaadin = "24.9.0", build = "", others, files } = setting;
  const Demo = `${IMPORTS} import java.util.List; ${head} @Route("demo") public class Demo extends Div { public Demo() {\n${body}\n} ${members} }`;
  const repository = await repositoryOf({
    ...classes({ Demo, Switch: SWITCH, ...others }),
    ...files,
    "pom.xml": `<project><artifactId>own</artifactId><properties><vaadin.version>${vaadin}</vaadin.version></properties>${build}</project>`,
  });
  const reader = new SourceReader(
    (path) => repository.files.text(path),
    (work) => work(),
  );
  const problems = await checkRepository(repository, reader, {}, async () => {}, {
    programOf: (found) => gatherProgram(repository, { ...found, help: false }),
    parser: await testParser(),
    now: 0,
    inTime: (work) => work(),
  });
  return problems.map(
    ({ line, severity, code, message }) => `${line} ${severity} ${code}: ${message}`,
  );
}
