import { parseXml, XmlElement } from "@rgrove/parse-xml";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readPlainXml } from "./plain-xml";

const POM = `<?xml version="1.0" encoding="UTF-8"?>
<!-- A licence - of sorts. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xsi:schemaLocation="a b">
  <artifactId>badge</artifactId>
  <relativePath />
  <name></name>
  <properties>
    <vaadin.version> 24.9.5 </vaadin.version>
    <!-- <vaadin.version>14</vaadin.version> -->
    <rule><![CDATA[a < b & c]]></rule>
  </properties>
</project>
`;

const shapeOf = ({ name, attributes, children, text }) => {
  const elements = children.filter((node) => node instanceof XmlElement);
  return [name, { ...attributes }, elements.length > 0 ? elements.map(shapeOf) : text.trim()];
};

test("reads a usual pom as the library does", () => {
  expect(shapeOf(readPlainXml(POM))).toEqual(shapeOf(parseXml(POM).root));
});

test.each([
  "<a>x &amp; y</a>",
  "<a>é</a>",
  "<a>text<b/></a>",
  "<!DOCTYPE a><a/>",
  "<a b='c'/>",
  "<a>".repeat(200) + "</a>".repeat(200),
])("leaves %s to the library", (xml) => {
  expect(readPlainXml(xml)).toBeUndefined();
});

test("whatever it reads, the library accepts and reads alike", () => {
  const pieces = ["", "<", ">", "/", "--", "]]>", "&", '"', " ", "<a>", "</a>", "<a/>", "1", "\0"];
  const edit = fc.tuple(
    fc.nat(POM.length),
    fc.nat(3),
    fc.constantFrom(...pieces, ' xmlns=""', "<![CDATA[", "</rule>", "</project>", "<!-- -->"),
  );
  let read = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
      const xml = edits.reduce(
        (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
        POM,
      );
      const root = readPlainXml(xml);
      if (!root) return;
      read++;
      expect(shapeOf(root)).toEqual(shapeOf(parseXml(xml).root));
    }),
    { seed: 20_261_225, numRuns: 5000 },
  );
  expect(read).toBeGreaterThan(300);
});
