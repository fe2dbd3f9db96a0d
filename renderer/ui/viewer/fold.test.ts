import { expect, test } from "vitest";
import { foldOf } from "./fold";

const fold = (...lines: string[]) => foldOf([...lines, "class A {}"]);
const IMPORTS = ["import a.B;", "import static a.B.c;", "", "import a.*;", ""];

test("a licence and the imports fold, in either kind of comment", () => {
  expect(fold("//Copyright 2020", "//Licensed under the MIT", ...IMPORTS)).toEqual({
    lines: 7,
    label: "Licence and 3 imports",
  });
  expect(fold("/*", " * Copyright", " */", "")).toEqual({ lines: 4, label: "Licence" });
});

test("what the author wrote for the reader stays in sight", () => {
  expect(fold(...IMPORTS, "/** Shows the license dialog. */")).toEqual({
    lines: 5,
    label: "3 imports",
  });
  expect(fold("// Read this first.", ...IMPORTS)).toBeUndefined();
  expect(fold("import a.B;", "")).toBeUndefined();
  expect(foldOf(IMPORTS)).toBeUndefined();
});
