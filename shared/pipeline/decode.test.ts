import { expect, test } from "vitest";
import { LIMITS } from "../files/limits";
import { SAVED_FORMS } from "../testing/pipeline";
import { decodeText } from "./decode";

const TEXT = 'class Café {\n  String a = "€ “x”";\n}\n';

test.for(Object.entries(SAVED_FORMS))("%s gives the same text", ([, save]) => {
  expect(decodeText(save(TEXT), "A.java")).toBe(TEXT);
});

test("UTF-16 with no mark is refused with the way out, and read once it is named", () => {
  const bytes = Buffer.from(TEXT, "utf16le");
  expect(() => decodeText(bytes, "A.java")).toThrow(/UTF-16 with no byte order mark.*--encoding/);
  expect(decodeText(bytes, "A.java", "utf-16le")).toBe(TEXT);
});

test("a byte order mark overrules the encoding", () => {
  expect(decodeText(Buffer.from(`\uFEFF${TEXT}`), "A.java", "windows-1251")).toBe(TEXT);
});

test("Windows-1252 has its quotes and the euro sign", () => {
  const bytes = Uint8Array.of(0x43, 0xe9, 0x80, 0x93, 0x94);
  expect(decodeText(bytes, "A.java", "windows-1252")).toBe("Cé€“”");
});

test("a binary file is named as one", () => {
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d);
  expect(() => decodeText(png, "a.png")).toThrow("a.png is a binary file");
});

test("a file may be as large as the limit, and no larger", () => {
  expect(decodeText(Buffer.alloc(LIMITS.fileBytes, "a"), "a")).toHaveLength(LIMITS.fileBytes);
  expect(() => decodeText(Buffer.alloc(LIMITS.fileBytes + 1, "a"), "a")).toThrow("limit of 5 MB");
});
