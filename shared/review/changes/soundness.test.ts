import { expect, test } from "vitest";
import { allDemos } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import { firstRun } from "../../preview/player/first-state";
import { gatherPreview } from "../../preview/program/gather";
import { classes, repositoryOf, testParser } from "../../testing/repository";
import { seeded } from "../../testing/seeded";
import { changesOf } from "./changeset";

type Files = Record<string, string>;

const RESOURCES = "src/main/resources";
const FRONTEND = "src/main/frontend";
const IMPORTS =
  `java.util com.vaadin.flow.component com.vaadin.flow.component.html com.vaadin.flow.router
  com.vaadin.flow.server org.springframework.stereotype org.springframework.beans.factory.annotation`
    .split(/\s+/)
    .map((name) => `import ${name}.*;`)
    .join("");

const java = (sources: Files) =>
  classes(
    Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, IMPORTS + text])),
  );
const pom = (vaadin: string, library: string) =>
  `<project><version>1.0</version><properties><vaadin.version>${vaadin}</vaadin.version><kit>${library}</kit></properties>
  <dependencies><dependency><groupId>g</groupId><artifactId>kit</artifactId><version>\${kit}</version></dependency></dependencies></project>`;

/** A way in which a demo comes to depend on a file. Each `OLD` in its files is a place to edit. */
interface Way {
  files: Files;
  code?: string;
  members?: string;
  annotations?: string;
  /** It changes every demo of the application. */
  isShared?: true;
}

const WAYS: Record<string, Way> = {
  "a class": {
    code: `add(new Span(Words.WORD));`,
    files: java({ Words: `class Words { static final String WORD = "OLD"; }` }),
  },
  "a bundle": {
    code: `add(new Span(ResourceBundle.getBundle("texts.shop").getString("k")));`,
    files: { [`${RESOURCES}/texts/shop_en.properties`]: "k=OLD" },
  },
  "a translation": {
    code: `add(new Span(getTranslation("k")));`,
    files: { [`${RESOURCES}/vaadin-i18n/translations.properties`]: "k=OLD" },
  },
  "a resource": {
    code: `try { add(new Span(new String(getClass().getResourceAsStream("rows.csv").readAllBytes()))); } catch (Exception e) {}`,
    files: { [`${RESOURCES}/a/rows.csv`]: "OLD" },
  },
  "a property": {
    members: `@Value("\${shop.name}") String shop; @Override protected void onAttach(AttachEvent event) { setTitle(shop); }`,
    files: { [`${RESOURCES}/application.properties`]: "shop.name=OLD" },
  },
  "a Sass partial": {
    annotations: `@JsModule("./look.js")`,
    files: {
      [`${FRONTEND}/look.js`]: `import css from "./look.scss?inline";`,
      [`${FRONTEND}/look.scss`]: `@use "parts/tones";`,
      [`${FRONTEND}/parts/_tones.scss`]: "$main: OLD;",
    },
  },
  "a parent theme": {
    isShared: true,
    files: {
      ...java({
        Shell: `@Theme(variant = "dark", value = "child") class Shell implements AppShellConfigurator {}`,
      }),
      [`${FRONTEND}/themes/child/theme.json`]: `{"parent": "base", "note": "OLD"}`,
      [`${FRONTEND}/themes/base/styles.css`]: "a { color: OLD }",
    },
  },
  "a @Layout": {
    isShared: true,
    files: java({
      Frame: `@Layout class Frame extends Div implements RouterLayout { Frame() { add(new Span("OLD")); } }`,
    }),
  },
  "an init listener": {
    isShared: true,
    files: {
      ...java({
        Setup: `public class Setup implements VaadinServiceInitListener { public void serviceInit(ServiceInitEvent event) {
          event.getSource().addUIInitListener(e -> e.getUI().add(new Span("OLD"))); } }`,
      }),
      [`${RESOURCES}/META-INF/services/com.vaadin.flow.server.VaadinServiceInitListener`]:
        "a.Setup\na.OLD",
    },
  },
  "a bean behind an interface": {
    members: `@Autowired void greet(Greeter greeter) { add(new Span(greeter.word())); }`,
    files: java({
      Greeter: "interface Greeter { String word(); }",
      Polite: `@Service class Polite implements Greeter { public String word() { return "OLD"; } }`,
    }),
  },
  "a service behind an interface": {
    code: `for (Plugin plugin : ServiceLoader.load(Plugin.class)) add(new Span(plugin.word()));`,
    files: {
      ...java({
        Plugin: "interface Plugin { String word(); }",
        Own: `class Own implements Plugin { public String word() { return "OLD"; } }`,
      }),
      [`${RESOURCES}/META-INF/services/a.Plugin`]: "a.Own",
    },
  },
  "a class loaded by name": {
    code: `try { add((Component) Class.forName("a.Named").getConstructor().newInstance()); } catch (Exception e) {}`,
    files: java({ Named: `public class Named extends Span { public Named() { super("OLD"); } }` }),
  },
  "a class loaded by a name behind its package's": {
    code: `try { add((Component) Class.forName(getClass().getPackageName() + ".Near").getConstructor().newInstance()); } catch (Exception e) {}`,
    files: java({ Near: `public class Near extends Span { public Near() { super("OLD"); } }` }),
  },
  "a link's route": {
    code: `add(new RouterLink("On", Linked.class));`,
    files: java({ Linked: `@Route("OLD") class Linked extends Div {}` }),
  },
  "an npm version in a constant": {
    annotations: `@JsModule("kit/index.js")`,
    files: java({
      Kit: `@NpmPackage(value = "kit", version = Versions.KIT) class Kit {}`,
      Versions: `class Versions { static final String KIT = "1.0.0-OLD"; }`,
    }),
  },
  "a picture whose name is joined": {
    code: `add(new Image(name() + ".svg", ""));`,
    members: `String name() { return "kite"; }`,
    files: { [`${RESOURCES}/static/kite.svg`]: "OLD" },
  },
  "a picture whose name has a space": {
    code: `add(new Image("my boat.png", ""));`,
    files: { [`${RESOURCES}/static/my boat.png`]: "OLD" },
  },
  "Vaadin's version": { isShared: true, files: { "pom.xml": pom("24.1.0-OLD", "1") } },
  "a library's version": { isShared: true, files: { "pom.xml": pom("24.1.0", "1-OLD") } },
};

function demo(name: string, ways: readonly Way[]): Files {
  const all = (part: "code" | "members" | "annotations") =>
    ways.map((way) => way[part] ?? "").join("\n");
  const source = `${all("annotations")} @Route("${name}") public class ${name} extends Div {
    public ${name}() { ${all("code")} } ${all("members")} }`;
  return Object.assign(java({ [name]: source }), ...ways.map(({ files }) => files));
}

const edited = (files: Files, path: string) => ({
  ...files,
  [path]: files[path].replace("OLD", "NEW"),
});
const editable = (files: Files) => Object.keys(files).filter((path) => files[path].includes("OLD"));

async function marked(base: Repository, head: Repository) {
  const { changeset } = await changesOf(base, head, {});
  return changeset.filter(({ status }) => status !== "same").map(({ className }) => className);
}

test.for(Object.entries(WAYS))(
  "a change to %s marks the demos that it reaches",
  async ([name, way]) => {
    const files = { ...demo("A", [way]), ...demo("B", []) };
    const expected = way.isShared
      ? ["a.A", "a.B"]
      : name === "a link's route"
        ? ["a.A", "a.Linked"]
        : ["a.A"];
    for (const path of editable(files)) {
      const found = await marked(
        await repositoryOf(files),
        await repositoryOf(edited(files, path)),
      );
      expect(found.toSorted(), path).toEqual(expected);
    }
  },
);

test("an argument of a tab marks that demo alone", async () => {
  const state = (size: number) =>
    repositoryOf(
      classes({
        View: `class View extends TabbedDemo { View() { addDemo(new A(${size})); addDemo(new B()); } }`,
        A: "class A extends Div { A(int size) {} }",
        B: "class B extends Div {}",
      }),
    );
  expect(await marked(await state(5), await state(6))).toEqual(["a.A"]);
});

async function previews(repository: Repository) {
  const results = new Map<string, string>();
  for (const each of allDemos(repository.catalog)) {
    const { program, assets } = await gatherPreview(repository, { ...each, help: false });
    const state = firstRun(program, { now: 0, seed: 1, location: null }, await testParser());
    results.set(
      each.demo.className,
      JSON.stringify([state, assets, program.resources, program.properties]),
    );
  }
  return results;
}

test("whichever file of a generated add-on is edited or deleted, a demo whose preview differs is marked", async () => {
  let differing = 0;
  for (let seed = 0; seed < 5; seed++) {
    const { below } = seeded(seed);
    const some = () => Object.values(WAYS).filter(() => below(4) === 0);
    const files = { ...demo("A", some()), ...demo("B", some()) };
    const base = await repositoryOf(files);
    const before = await previews(base);
    for (const path of Object.keys(files)) {
      const { [path]: text, ...others } = files;
      const head = await repositoryOf(
        text.includes("OLD") && below(4) > 0 ? edited(files, path) : others,
      );
      const found = await marked(base, head);
      for (const [name, result] of await previews(head)) {
        if (result === before.get(name)) continue;
        differing++;
        expect(found, `seed ${seed}, ${path}`).toContain(name);
      }
    }
  }
  expect(differing).toBeGreaterThan(15);
});
