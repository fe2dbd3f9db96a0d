import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

const BYTES = `new ByteArrayInputStream("line,30".getBytes())`;
const CSV = `data:text/csv;base64,${btoa("line,30")}`;

async function clicked(resource: string) {
  const demo = await play(`add(new Anchor(${resource}, "Get"));`);
  const { id: node, attributes } = demo.find("Get");
  return { demo, ...demo.send({ kind: "link", node, href: attributes.href ?? "" }) };
}

test.each([
  `new StreamResource("Lanová č. 3.csv", () -> ${BYTES})`,
  `new StreamResource("Lanová č. 3.csv", (out, session) -> out.write("line,30".getBytes()))`,
  `DownloadHandler.fromInputStream(e -> new DownloadResponse(${BYTES}, "Lanová č. 3.csv", "text/csv; charset=UTF-8", 7))`,
  `(DownloadHandler) e -> { e.setFileName("Lanová č. 3.csv"); e.getOutputStream().write("line,30".getBytes()); }`,
])("%s is offered with its name and type", async (resource) => {
  const { demo, effects } = await clicked(resource);
  expect(demo.problems).toEqual([]);
  expect(effects).toEqual([
    { kind: "download", name: "Lanová č. 3.csv", type: "text/csv", url: CSV },
  ]);
});

test("a download is made at each click, and not before", async () => {
  const { demo } = await clicked(
    `new StreamResource("a.csv", () -> { add("x"); return ${BYTES}; })`,
  );
  expect(demo.text()).toBe("Getx");
  demo.send({ kind: "link", node: null, href: demo.find("Get").attributes.href ?? "" });
  expect(demo.text()).toBe("Getxx");
});

test("a file that skipped code may have written to is not offered", async () => {
  const { demo, effects } = await clicked(
    `new StreamResource("a.xlsx", (out, session) -> { out.write(1); org.acme.Sheets.write(out); })`,
  );
  expect(effects).toEqual([]);
  expect(demo.problems).toContain("3: a.xlsx cannot be made without a server.");
});

test("what the browser would fetch by itself reaches it as its content", async () => {
  const demo = await play(
    `add(new Image(DownloadHandler.fromInputStream(e -> new DownloadResponse(new ByteArrayInputStream("<".getBytes()), "a.svg", null, 1)), ""));
     getElement().setAttribute("src", DownloadHandler.forClassResource(Demo.class, "b.pdf"));
     getElement().executeJs("load($0)", new Anchor(new StreamResource("c d.csv", () -> ${BYTES}), "").getHref());`,
    "",
    { scripts: true },
  );
  expect(demo.problems).toEqual([]);
  expect(demo.find("Image").attributes.src).toBe(`data:image/svg+xml;base64,${btoa("<")}`);
  expect(demo.view.attributes.src).toBe("classpath:a/b.pdf");
  expect(demo.last.calls.map(({ args }) => args)).toEqual([[CSV]]);
});

test("a function's name may be an expression, as in Flow", async () => {
  const demo = await play(`getElement().callJsFunction("getContext('2d').moveTo", 1, 2);`, "", {
    scripts: true,
  });
  expect(demo.last.calls).toMatchObject([
    {
      kind: "script",
      code: "return $0.getContext('2d').moveTo($1,$2)",
      args: [{ "@node": demo.view.id }, 1, 2],
    },
  ]);
});
