import fc from "fast-check";
import type { Table } from "./tables";

const SEED = Number(process.env.JUDGE_SEED ?? 1);
type Code = fc.Arbitrary<string>;

/** One of the words. */
function any(words: string, separator = " "): Code {
  return fc.constantFrom(...words.split(separator));
}

/** A template whose holes are drawn. */
function java(texts: TemplateStringsArray, ...holes: fc.Arbitrary<unknown>[]): Code {
  return fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));
}

function several(item: Code, separator: string, minLength: number, maxLength: number): Code {
  return fc
    .array(item, { minLength, maxLength, size: "max" })
    .map((items) => items.join(separator));
}

function upTo(max: number, min = 0): fc.Arbitrary<number> {
  return fc.integer({ min, max });
}

function quoted(code: Code): Code {
  return code.map((text) => JSON.stringify(text));
}

const fraction = fc.oneof(
  java`${upTo(9999, -9999)}.${any("0 5 05 25 125 005 45 995 3333 0001")}`,
  java`${upTo(9, -9)}.${upTo(99)}e${upTo(12, -9)}`,
  any("0.0 -0.0 0.5 1.5 2.5 0.05 0.15 999.9996"),
);

const { whole, real } = fc.letrec<{ whole: string; real: string }>((tie) => ({
  whole: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      java`(${upTo(70, -70)})`,
      java`(${fc.integer()})`,
      java`(${fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)}L)`,
      any("'a' Integer.MIN_VALUE Long.MAX_VALUE Byte.MIN_VALUE"),
    ),
    {
      weight: 4,
      arbitrary: java`(${tie("whole")} ${any("+ - * / % << >> >>> & | ^")} ${tie("whole")})`,
    },
    java`(${any("- ~ (byte) (short) (char) (int) (long)")} ${tie("whole")})`,
    java`(${any("(byte) (char) (int) (long)")} ${tie("real")})`,
    java`Math.${any("max min floorMod floorDiv")}(${tie("whole")}, ${tie("whole")})`,
  ),
  real: fc.oneof(
    { maxDepth: 4 },
    java`(${fraction}${any("f d")})`,
    {
      weight: 3,
      arbitrary: java`(${tie("real")} ${any("+ - * / %")} ${fc.oneof(tie("real"), tie("whole"))})`,
    },
    java`(${any("(float) (double)")} ${tie("whole")})`,
    java`Math.${any("abs floor rint signum")}(${tie("real")})`,
    java`(${tie("whole")} ${any("< >= ==")} ${tie("real")} ? ${tie("real")} : ${tie("whole")})`,
  ),
}));

// JDK 17 prints some floats and doubles with more digits than later ones, so their bits are compared.
const arithmetic = fc.oneof(
  whole,
  java`Double.doubleToLongBits(${real})`,
  java`Math.round(${real})`,
  java`"" + ${fraction} + " " + ${whole}`,
);

/** These write numbers alike in all releases. */
const LOCALES = "en-US en en-GB de-DE de fr-FR es-ES it-IT pt-BR nl-NL fi-FI sv-SE ja-JP zh-CN und";
const steadyLocale = java`Locale.forLanguageTag("${any(LOCALES)}")`;
const locale = java`Locale.forLanguageTag("${any(`${LOCALES} es-AR`)}")`;
const rounding = java`RoundingMode.${any("UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN")}`;
const decimal = java`new BigDecimal("${fraction}")`;
const amount = fc.oneof(fraction, decimal, java`${fc.integer()}`);

const formats = fc.oneof(
  java`String.format(${steadyLocale}, "%${any("|,|+|(|-12|012|,14|+,(9| ", "|")}${any("f .0f .1f .2f .10f")}", ${fc.oneof(fraction, decimal)})`,
  java`String.format("%${any("d ,d 08d +d -9d x 08X #x o s 6.2s b")}|%${any("e .2e .0E")}", ${whole}, ${fraction})`,
  java`NumberFormat.get${any("Number Integer Percent Currency")}Instance(${steadyLocale}).format(${amount})`,
  java`new DecimalFormat("${any("0 # #.## 0.00 #,##0.0# 000.# .00 #,### 0.0% $#,##0.00;($#,##0.00) 0.00E0 00.#E00 '#'0 #.")}").format(${amount})`,
  java`{ var f = new DecimalFormat("${any("0 0.0 0.00")}"); f.setRoundingMode(${rounding}); return f.format(${amount}); }`,
);

const decimals = fc.oneof(
  java`${decimal}.${any("add subtract multiply divide remainder divideToIntegralValue max compareTo")}(${decimal})`,
  java`${decimal}.divide(${decimal}, ${fc.oneof(rounding, java`${upTo(6, -2)}, ${rounding}`, java`new MathContext(${upTo(9)}, ${rounding})`)})`,
  java`${decimal}.${any("movePointLeft movePointRight scaleByPowerOfTen")}(${upTo(5, -5)}).setScale(${upTo(4, -2)}, ${rounding})`,
  java`${decimal}.${any("stripTrailingZeros toPlainString intValue doubleValue precision hashCode toBigInteger")}()`,
);

const moment = java`LocalDateTime.of(${upTo(2035, 1975)}, ${upTo(12, 1)}, ${upTo(28, 1)}, ${upTo(23)}, ${upTo(59)}, ${any("0 0 7 59")}, ${any("0 0 120000000 5000")})`;
const unit = java`ChronoUnit.${any("MILLIS MINUTES HOURS DAYS WEEKS MONTHS YEARS")}`;
const style = java`FormatStyle.${any("FULL LONG MEDIUM SHORT")}`;
const datePattern = quoted(
  several(any("yyyy yy M MM MMM MMMM d dd D E EEEE a h hh H HH mm ss SSS 'at'"), " ", 1, 4),
);
const times = fc.oneof(
  java`${moment}.plus(${upTo(500, -500)}, ${unit})`,
  java`${moment}.until(${moment}, ${unit})`,
  java`Duration.between(${moment}, ${moment}) + " " + Period.between(${moment}.toLocalDate(), ${moment}.toLocalDate())`,
  java`${moment}.atZone(ZoneId.of("${any("Europe/Helsinki America/Los_Angeles Australia/Sydney UTC +05:30")}")).plusDays(${upTo(200)})`,
  java`${moment}.get(WeekFields.of(Locale.${any("US GERMANY")}).${any("weekOfYear weekOfWeekBasedYear weekBasedYear dayOfWeek")}())`,
  java`${moment}.format(DateTimeFormatter.ofPattern(${datePattern}))`,
  java`new SimpleDateFormat(${datePattern}).format(Date.from(${moment}.toInstant(ZoneOffset.UTC)))`,
);
const localTimes = fc.oneof(
  {
    weight: 2,
    arbitrary: java`${moment}.format(DateTimeFormatter.ofPattern(${datePattern}, ${locale}))`,
  },
  {
    weight: 3,
    arbitrary: java`${moment}.format(DateTimeFormatter.ofLocalizedDateTime(${style}, FormatStyle.${any("MEDIUM SHORT")}).withLocale(${locale}))`,
  },
  java`new SimpleDateFormat(${datePattern}, ${locale}).format(Date.from(${moment}.toInstant(ZoneOffset.UTC)))`,
  java`DateFormat.getDateTimeInstance(${upTo(3)}, ${upTo(3, 2)}, ${locale}).format(new Date(${upTo(2e9)}000L))`.map(
    (code) => code.replace("(0000L", "(0L"),
  ),
);

const { pattern } = fc.letrec<{ pattern: string; part: string }>((tie) => ({
  pattern: several(tie("part"), "", 1, 3),
  part: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 4,
      arbitrary: java`${any("a b . \\d \\w \\s [ab] [^a] [a-c&&[^b]] \\p{Upper}")}${any("|||*|+|?|{2}|{1,2}|*?|+?|*+", "|")}`,
    },
    any("^ $ \\b (?i) (?m) (?<=a) (?<!b)"),
    java`(${any("||?:|?=|?!|?>", "|")}${tie("pattern")}|${tie("pattern")})${any("||?|+|*", "|")}`,
  ),
}));
const text = quoted(several(any("a|a|b|c|A|1| |\n", "|"), "", 0, 9));
const patterns = fc.oneof(
  java`${text}.replaceAll(${quoted(pattern)}, "<$0>")`,
  java`Arrays.toString(${text}.split(${quoted(pattern)}, ${upTo(2, -1)}))`,
);

const key = fc.oneof(
  quoted(several(any("a b c Aa BB z"), "", 1, 3)),
  java`${upTo(300, -20)}`,
  java`${upTo(40)} * 16`,
  java`${upTo(99)}L`,
  fraction,
);
const change = fc.oneof(
  { weight: 6, arbitrary: java`m.put(${key}, 1);` },
  java`m.remove(${key});`,
  java`m.merge(${key}, 1, Integer::sum);`,
  java`m.computeIfAbsent(${key}, k -> 2);`,
  java`m.putAll(new TreeMap<>(Map.of(${upTo(50)}, 3, ${upTo(99, 51)}, 4)));`,
);
function hashOrders(results: string): Code {
  return java`{ Map<Object, Integer> m = new HashMap<>(${any("|||2|100", "|")}); ${several(change, " ", 1, 30)} return ${any(results, "|")}; }`;
}

function drawn(name: string, code: Code, numRuns: number, releases = "17+"): Table {
  const codes = fc.sample(fc.noBias(code), { seed: SEED, numRuns });
  return {
    name,
    releases,
    imports: "",
    snippets: codes.map((each) => ({ code: each })),
  };
}

export const GENERATED = [
  drawn("arithmetic expressions", arithmetic, 600),
  drawn("number formats", formats, 800),
  drawn("BigDecimal operations", decimals, 400),
  drawn("dates and times", times, 500),
  drawn("regular expressions", patterns, 600),
  drawn(
    "orders of hash tables",
    hashOrders(
      "m|m.keySet().stream().collect(Collectors.toSet())|m.keySet().stream().collect(Collectors.groupingBy(k -> k))",
    ),
    80,
  ),
  // Later releases have newer locale data, and give a copy a smaller table.
  drawn("dates in locales", localTimes, 600, "17"),
  drawn(
    "orders of copied hash tables",
    hashOrders("new HashMap<>(m)|new HashSet<>(m.keySet())"),
    60,
    "17",
  ),
];
