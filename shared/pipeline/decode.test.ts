import { expect, test } from "vitest";
import { LIMITS } from "../files/limits";
import { SAVED_FORMS } from "../testing/pipeline";
import { decodeText } from "./decode";

const TEXT = 'class Café {\n  String a = "€ “x”";\n}\n';

test.for(Object.entries(SAVED_FORMS))("%s gives the same text", ([, save]) => {
  expect(decodeText(save(TEXT), "A.java")).toBe(TEXT);
});

test("UTF-16 is known without its mark, in both byte orders", () => {
  expect(decodeText(Buffer.from(TEXT, "utf16le"), "A.java")).toBe(TEXT);
  expect(decodeText(Buffer.from(TEXT, "utf16le").swap16(), "A.java")).toBe(TEXT);
});

test("bytes that are not UTF-8 are Windows-1252", () => {
  expect(decodeText(Uint8Array.of(0x43, 0xe9, 0x80, 0x93, 0x94), "A.java")).toBe("Cé€“”");
});

test("a stray byte does not spoil the rest of a UTF-8 file", () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from("// café", "latin1")]);
  expect(decodeText(bytes, "A.java")).toBe(`${TEXT}// café`);
});

test("Windows-1252 that is partly valid UTF-8 by chance stays Windows-1252", () => {
  expect(decodeText(Uint8Array.of(0x93, 0x43, 0xc9, 0x94), "A.java")).toBe("“CÉ”");
});

test("a binary file is named as one", () => {
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d);
  expect(() => decodeText(png, "a.png")).toThrow("a.png is a binary file");
});

test("a file may be as large as the limit, and no larger", () => {
  expect(decodeText(Buffer.alloc(LIMITS.fileBytes, "a"), "a")).toHaveLength(LIMITS.fileBytes);
  expect(() => decodeText(Buffer.alloc(LIMITS.fileBytes + 1, "a"), "a")).toThrow("limit of 5 MB");
});
