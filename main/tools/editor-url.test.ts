import { expect, test } from "vitest";
import { editorUrl } from "./editor-url";

test.each([
  ["vscode", "/home/a b/É#?.java", "vscode://file/home/a%20b/%C3%89%23%3F.java:7"],
  ["vscode", "C:\\My Work\\A.java", "vscode://file/C:/My%20Work/A.java:7"],
  ["zed", "\\\\server\\share\\A.java", "zed://file//server/share/A.java:7"],
  ["idea", "/a&line=1.java", "idea://open?file=%2Fa%26line%3D1.java&line=7"],
  ["sublime", "/a&b.java", "subl://open?url=file:///a%26b.java&line=7"],
] as const)("%s gets %s as text", (editor, file, url) => {
  expect(editorUrl(editor, file, 7)).toBe(url);
});
