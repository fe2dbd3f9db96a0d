import fc from "fast-check";
import { expect, test } from "vitest";
import { pack, unpack, type ExportData } from "./export-data";

const dataWith = (files: string[]) =>
  ({ version: "1", frame: "", repositories: [{ files }] }) as unknown as ExportData;

test("any text comes back as it went in", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("</script>", "<!--", "\0", "\u00000", "\n", "x".repeat(300)),
  );
  fc.assert(
    fc.property(fc.array(fc.array(piece).map((pieces) => pieces.join(""))), (files) => {
      const packed = pack(dataWith(files));
      expect(unpack(packed)).toEqual(dataWith(files));
    }),
    { seed: 6 },
  );
});

test("a long text that many demos share is stored once", () => {
  expect(pack(dataWith(Array(50).fill("x".repeat(1000)))).length).toBeLessThan(2000);
});
