import { expect, test } from "vitest";
import { play } from "./testing/play";

const texts = ({ log = [] }: { log?: { text: string }[] }) => log.map(({ text }) => text);

test("the log has what Java prints, with its line", async () => {
  const { last, problems } = await play(`System.out.print("a"); System.out.println(List.of(1));
    System.err.printf("%d <b>%n", 2); System.out.println(System.getenv("A").length() > 0 ? this : null);
    org.slf4j.LoggerFactory.getLogger("x").info("got {} of {}", 1, "z");`);
  expect(texts(last)).toEqual(["a[1]", "2 <b>", "(not known)", "INFO got 1 of z"]);
  expect(last.log?.[1]).toMatchObject({ kind: "java", at: { line: 4 } });
  expect(problems).toHaveLength(1);
});

test("the log has each event once, with its values", async () => {
  const played = await play(`Button b = new Button("b"); add(b, new TextField());
    b.addClickListener(e -> {}); b.addClickListener(e -> {});`);
  expect(texts(played.last)).toEqual([]);
  expect(texts(played.click("Button", { "event.detail": 2 }))).toEqual([
    "Button fired ClickEvent (detail: 2)",
  ]);
  expect(texts(played.set("TextField", "value", "x"))).toContain(
    'TextField fired ComponentValueChangeEvent (oldValue: "", value: "x")',
  );
});

test("the log of a turn is bounded", async () => {
  const { last } = await play(
    'for (int i = 0; i < 1000; i++) System.out.println("x".repeat(2000));',
  );
  expect(texts(last).map(({ length }) => length)).toEqual([...Array(200).fill(1001), 14]);
  expect(texts(last).at(-1)).toBe("… and 800 more");
});
