import * as fs from "node:fs";
import * as path from "node:path";
import { demoClass, demoPath, writeAddOn, writeFiles } from "./add-on";

export const MARKUP = "</script><!--<img src=x onerror=alert(1)>";
export const SECRET = "text from outside the repository";

/** Markup in every name, paths and links that lead outside, a link loop, a class that extends itself. */
export function writeHostileAddOn(scratch: string) {
  // Windows allows no angle bracket in a file's name.
  const styles = `src/test/resources/${process.platform === "win32" ? "&amp;" : "<!--<img src=x>"}.css`;
  const outside = [
    "/src/test/../../../secret.txt",
    "/src/test/resources/link.txt",
    "/src/test/resources/loop/x.txt",
  ];
  const root = writeAddOn(path.join(scratch, "hostile"), {
    Marked: demoClass(
      "Marked",
      `String text = "${MARKUP}";`,
      `@PageTitle("${MARKUP}") @DemoSource(caption = "${MARKUP}") @DemoSource("/${styles}")`,
    ),
    Escape: demoClass("Escape", "", outside.map((value) => `@DemoSource("${value}")`).join("\n")),
    Loop: "package demo;\n@DemoSource\nclass Loop extends Loop {}\n",
  });
  const group = fs.readFileSync(path.join(root, demoPath("AllDemos")), "utf8");
  writeFiles(root, {
    [demoPath("AllDemos")]: group.replace("class", '@GithubLink("javascript:alert(1)//")\nclass'),
    [styles]: `/* </style>${MARKUP} */`,
    "../secret.txt": SECRET,
  });
  fs.symlinkSync(path.join(scratch, "secret.txt"), path.join(root, "src/test/resources/link.txt"));
  fs.symlinkSync("loop", path.join(root, "src/test/resources/loop"));
  return root;
}
