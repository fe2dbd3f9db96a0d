import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { brief } from "../testing/catalog";
import { repositoryOf } from "../testing/repository";

const property = (name: string) =>
  `<project><artifactId>root</artifactId><properties><project.build.sourceEncoding>${name}</project.build.sourceEncoding></properties></project>`;

async function read(title: string, saved: string, build: Record<string, string>, chosen?: string) {
  const view = iconv.encode(`@Route("a")\n@PageTitle("${title}") class A {}`, saved);
  const { catalog } = await repositoryOf({ ...build, "m/src/main/java/A.java": view }, chosen);
  return { title: catalog.groups[0]?.demos[0]?.title, problems: catalog.problems };
}

test.for([
  ["Привет", "cp1251", "Cp1251"],
  ["Привет", "koi8-r", "KOI8-R"],
  ["Привет", "cp866", "IBM866"],
  ["Привет", "iso-8859-5", "ISO8859_5"],
  ["一覧表", "shift_jis", "Shift_JIS"],
  ["一覧表", "shift_jis", "MS932"],
  ["一覧表", "shift_jis", "windows-31j"],
  ["一覧表", "euc-jp", "EUC_JP"],
  ["你好", "gbk", "GBK"],
  ["模式", "gb2312", "GB2312"],
  ["你好", "gb18030", "GB18030"],
  ["許功蓋", "big5", "Big5"],
  ["許功蓋", "big5", "x-windows-950"],
  ["안녕", "euc-kr", "EUC-KR"],
  ["안녕", "cp949", "MS949"],
  ["Łódź", "cp1250", "windows-1250"],
] as const)("%s saved as %s and declared as %s", async ([title, saved, declared]) => {
  const build = { "m/pom.xml": property(declared) };
  expect(await read(title, saved, build)).toEqual({ title, problems: [] });
});

test.for<Record<string, string>>([
  {
    "pom.xml": property("cp1251"),
    "m/pom.xml": "<project><parent><artifactId>root</artifactId></parent></project>",
  },
  {
    "m/pom.xml": property("UTF-8").replace(
      "</project>",
      "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration><encoding>cp1251</encoding></configuration></plugin></plugins></build></project>",
    ),
  },
  { "m/build.gradle": "compileJava.options.encoding = 'cp1251'" },
  { "m/build.gradle": "[compileJava, compileTestJava]*.options*.encoding = 'cp1251'" },
  { "m/build.gradle.kts": 'tasks.withType<JavaCompile> {\n  options.encoding = "cp1251"\n}' },
  {
    "build.gradle": "subprojects { compileJava { options { encoding = 'cp1251' } } }",
    "m/build.gradle": "",
  },
  { "gradle.properties": "org.gradle.jvmargs=-Xmx1g -Dfile.encoding=cp1251" },
])("the encoding is found in %j", async (build) => {
  expect(await read("Привет", "cp1251", build)).toEqual({ title: "Привет", problems: [] });
});

test.for([
  [{}, "encoding-assumed", "declares no encoding"],
  [{ "m/pom.xml": property("UTF-8") }, "encoding-mismatch", "bytes that are not UTF-8"],
  [{ "m/pom.xml": property("nonsense") }, "encoding-assumed", '"nonsense", which is no known'],
] as const)(
  "a file that does not fit is named with the cause, and the user's choice ends that: %j",
  async ([build, code, cause]) => {
    const { problems } = await read("Привет", "cp1251", build);
    expect(brief(problems)).toEqual([`A.java:2 warning ${code}`]);
    expect(problems[0]?.message).toContain(cause);
    expect(problems[0]?.message).toContain("--encoding");
    expect(await read("Привет", "cp1251", build, "cp1251")).toEqual({
      title: "Привет",
      problems: [],
    });
  },
);

test("a replacement character that the author saved is no problem", async () => {
  expect(await read("a\ufffd", "utf8", {})).toEqual({ title: "a\ufffd", problems: [] });
});

test("a choice that is no encoding is refused", async () => {
  await expect(read("a", "utf8", {}, "hex")).rejects.toMatchObject({ code: "encoding-unknown" });
});
