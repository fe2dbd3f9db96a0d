import { expect, test } from "vitest";
import { content, previewOf } from "../testing/preview-of";

const MEMBERS = `
  static final String NAME = "Ada" + " " + 7;
  enum Size { SMALL("s"), LARGE("l") { String code() { return "XL"; } };
    final String code; Size(String code) { this.code = code; } String code() { return code; } }
  record Point(int x, int y) {}
  static int twice(int n) { return 2 * n; }
  static String kind(int n) { return "int"; }
  static String kind(double n) { return "double"; }
  static String kind(String s) { return "text"; }
  static String kind(String... s) { return "many " + s.length; }`;

// The right side is what JDK 17 prints.
const KNOWN: [string, string][] = [
  [`NAME`, "Ada 7"],
  [`1 + 2 + "a" + 1 + 2`, "3a12"],
  [`7 / 2 + " " + 7 / 2.0 + " " + -7 / 2 + " " + -7 % 3`, "3 3.5 -3 -1"],
  [`1e7 + " " + 100.0 + " " + 0x1F + " " + 1_000L`, "1.0E7 100.0 31 1000"],
  [`(char) ('a' + 1) + "" + ('a' + 1)`, "b98"],
  [`(int) 3.9 + " " + (double) 3`, "3 3.0"],
  [`1.1f + " " + 0.1f * 1`, "1.1 0.1"],
  [`"a\\tb\\u0041"`, "a\tbA"],
  [`"""\n   one\n     two\\\n   """`, "one\n  two"],
  [
    `String.format("%s|%5d|%-3s|%.2f|%,d|%03d%%", "a", 42, "b", 1.5, 1234567, 7)`,
    "a|   42|b  |1.50|1,234,567|007%",
  ],
  [`"%2$s %1$s".formatted("a", "b")`, "b a"],
  [`String.join("-", List.of("a", "b"))`, "a-b"],
  [`"a,b,,".split(",").length`, "2"],
  [`"Hello".substring(1, 3).toUpperCase().repeat(2)`, "ELEL"],
  [`"a.b".replace(".", "$")`, "a$b"],
  [`new StringBuilder("a").append(1).append('c')`, "a1c"],
  [
    `Size.LARGE + Size.LARGE.code() + Size.SMALL.code() + Size.valueOf("LARGE").ordinal()`,
    "LARGEXLs1",
  ],
  [`new Point(1, 2).y() + " " + new Point(1, 2).equals(new Point(1, 2))`, "2 true"],
  [`new Point(1, 2)`, "Point[x=1, y=2]"],
  [`kind(1) + kind(1.0) + kind("a") + kind("a", "b") + kind()`, "intdoubletextmany 2many 0"],
  [`switch (Size.SMALL) { case LARGE -> 1; default -> { yield twice(4); } }`, "8"],
  [
    `IntStream.rangeClosed(1, 4).filter(n -> n % 2 == 0).map(Demo::twice).boxed().toList()`,
    "[4, 8]",
  ],
  [`Stream.of("b", "a").sorted().collect(Collectors.joining(", ", "<", ">"))`, "<a, b>"],
  [`Stream.iterate(1, n -> n * 2).skip(1).limit(3).toList()`, "[2, 4, 8]"],
  [`Optional.<String>empty().map(String::trim).orElse("none")`, "none"],
  [`Map.of("a", 1).getOrDefault("b", 2)`, "2"],
  [`new LinkedHashSet<>(Arrays.asList(3, 1, 3))`, "[3, 1]"],
  [`LocalDate.of(2024, 2, 9)`, "2024-02-09"],
  [`DayOfWeek.SUNDAY.plus(2).getDisplayName(TextStyle.SHORT, Locale.US)`, "Tue"],
  [`Locale.ITALY.getDisplayName(Locale.ENGLISH)`, "Italian (Italy)"],
  [`Math.max(1, 2) + " " + Math.round(2.5) + " " + Math.pow(2, 3)`, "2 3 8.0"],
];

test.each(KNOWN)("knows %s", async (expression, text) => {
  const preview = await previewOf(`add(new Span("" + (${expression})));`, MEMBERS);
  expect(content(preview)).toBe(`Span"${text}"`);
  expect(preview.skipped).toEqual([]);
});

test.each([
  `Math.random()`,
  `LocalDate.now()`,
  `new Random().nextBoolean() ? "a" : "b"`,
  `new Faker().name().firstName()`,
  `String.format("%s of %d", "a", System.nanoTime())`,
  `List.of(1, 2).get(5)`,
  `1 / 0`,
  `new Object()`,
  `"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!".replaceAll("(a+)+$", "")`,
  `Locale.ITALY.getDisplayName(Locale.KOREAN)`,
])("does not guess %s", async (expression) => {
  const preview = await previewOf(`add(new Span("" + (${expression})));`);
  expect(content(preview)).toBe("Span(?)");
  expect(preview.skipped).toHaveLength(1);
});
