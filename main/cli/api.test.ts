import { expect } from "vitest";
import { classes } from "../../shared/testing/repository";
import { unpackedPage } from "../export/testing/unpacked";
import { test } from "./testing/cli-test";

const KITE = "src/main/java/k/Kite.java";
const ADD_ON = {
  [KITE]: `package k; import com.vaadin.flow.component.*;
/** Flies <b>high</b>. */ @Tag("x-kite") public class Kite extends Component {
  /** Lets it go. */ public void fly() {}
}`,
  ...classes({
    Demo: `@com.vaadin.flow.router.Route("") public class Demo extends com.vaadin.flow.component.html.Div {
  public Demo() { new k.Kite().fly(); } }`,
  }),
};

test("api --json gives the components, their members and the lines that use them", ({
  sandbox,
  cli,
}) => {
  sandbox.folder("addon", ADD_ON);
  const { status, stdout } = cli("api", "addon", "--json");
  expect(status).toBe(0);
  const usedIn = [{ path: "src/test/java/a/Demo.java", line: 3 }];
  expect(JSON.parse(stdout).components).toMatchObject([
    {
      className: "k.Kite",
      tag: "x-kite",
      doc: "Flies high.",
      path: KITE,
      line: 2,
      members: [
        {
          name: "fly",
          kind: "method",
          signature: "void fly()",
          doc: "Lets it go.",
          line: 3,
          usedIn,
        },
        { name: "Kite", kind: "constructor", signature: "Kite()", usedIn },
      ],
    },
  ]);
});

test("an export lists its README, pictures, licence and API, and holds nothing that git ignores", ({
  sandbox,
  cli,
}) => {
  const [shown, local, hidden] = ["ShownPicture", "LocalPicture", "HiddenPicture"];
  sandbox.folder("addon", {
    ...ADD_ON,
    ".gitignore": "Draft.java\nlocal.png\n",
    "README.md": "![](shown.png) ![](local.png) ![](.private/a.png)",
    LICENSE: "Fly freely.",
    "shown.png": shown,
    "local.png": local,
    ".private/a.png": hidden,
    "src/main/java/k/Draft.java": "package k; /** NotYetPublic */ public class Draft {}",
  });
  const { stderr } = cli("export", "addon", "-o", "page.html");
  const page = unpackedPage(sandbox.path("page.html"));
  expect([shown, local, hidden].filter((text) => page.includes(btoa(text)))).toEqual([shown]);
  expect(page).not.toContain("NotYetPublic");
  for (const line of [
    "README.md: the overview shows it",
    "LICENSE: the overview shows it",
    "shown.png: the README shows it",
    "The API of 1 public type: signatures and Javadoc",
    ".private/a.png: it is hidden",
  ])
    expect(stderr).toContain(line);
});
