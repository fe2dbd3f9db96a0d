import { expect, test } from "vitest";
import { classes, repositoryOf } from "../testing/repository";
import { AddOnApi } from "./add-on-api";
import { apiChanges } from "./api-changes";
import { elementApi } from "./element-api";
import { parseJavadoc } from "./javadoc";
import { classNamed, listedMembers, unshownMembers } from "./listing";
import { plainText } from "./plain-text";

const FLOW = "import com.vaadin.flow.component.*; import com.vaadin.flow.component.dependency.*;";
const main = (sources: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(sources).map(([name, text]) => [
      `src/main/java/k/${name}.java`,
      `package k; ${FLOW}\n${text}`,
    ]),
  );

const KITE = {
  ...main({
    Toy: `abstract class Toy extends Component {
      /** Puts it away. */ public void stow() {}
      public void paint() {} }`,
    Kite: `/** A kite. */ @Tag("x-kite") @JsModule("./kite.js")
      public class Kite extends Toy implements HasThemeVariant<KiteVariant> {
        public static final String KEY = "secret", OTHER = "";
        public Kite() {}
        public Kite(final @Nullable String name) {}
        public void fly(int metres) {}
        public void fly(String... places) {}
        /** @deprecated Gone. */ public <T extends Number> java.util.List<T> old(Map<T,T> all) throws Exception { return null; }
        @Override public void stow() {}
        protected void onWind() {}
        void internal() {}
        public Object addLandListener(ComponentEventListener<LandEvent> listener) { return null; }
        public static class LandEvent extends ComponentEvent<Kite> { @lombok.Getter private int speed; }
      }`,
    KiteVariant: "public enum KiteVariant { /** Tiny. */ SMALL, LARGE }",
    Tricks: "public class Tricks { private Tricks() {} public static void loop(Kite kite) {} }",
  }),
  "src/main/resources/META-INF/frontend/kite.js": `customElements.define("x-kite", K); html\`<slot name="tail"></slot>\``,
  ...classes({
    Demo: `import k.*; @lombok.experimental.ExtensionMethod(Tricks.class) @com.vaadin.flow.router.Route("demo")
      public class Demo extends com.vaadin.flow.component.html.Div { public Demo() {
        var kite = new Kite("red");
        kite.fly(3);
        kite.addLandListener(event ->
          event.getSpeed());
        Runnable later = kite::paint;
        Object small = KiteVariant.SMALL, key = Kite.KEY;
        kite.loop();
        new Object() { void stow() {} }.stow();
      } }`,
    KiteTest: "class KiteTest { void test() { new k.Kite().fly(); } }",
  }),
};

const apiOf = async (files: Record<string, string>) =>
  (await AddOnApi.of(await repositoryOf(files))).api();

test("a component lists what a caller can reach, with the demo lines that use it", async () => {
  const api = await apiOf(KITE);
  const kite = classNamed(api, "k.Kite")!;
  const listed = listedMembers(api, kite);
  expect(
    listed.map(({ member: { kind, signature, usedIn }, isInherited }) =>
      [isInherited ? "inherited" : kind, signature, ...usedIn.map(({ line }) => line)].join(" | "),
    ),
  ).toEqual([
    "constant | static final String KEY | 9",
    "constant | static final String OTHER",
    "constructor | Kite()",
    "constructor | Kite(String name) | 4",
    "method | void fly(int metres) | 5",
    "method | void fly(String... places)",
    "method | <T extends Number> java.util.List<T> old(Map<T, T> all) throws Exception",
    "method | void stow()",
    "method | protected void onWind()",
    "event | Object addLandListener(ComponentEventListener<LandEvent> listener) | 6",
    "variant | SMALL | 9",
    "variant | LARGE",
    "inherited | void paint() | 8",
  ]);
  expect(unshownMembers(listed).map(({ member }) => member.id)).toEqual([
    "OTHER",
    "Kite()",
    "fly(String...)",
    "stow()",
    "LARGE",
  ]);
  expect(listed.find(({ member }) => member.id === "stow()")?.member.doc?.html).toBe(
    "Puts it away.",
  );
  expect(kite).toMatchObject({
    tag: "x-kite",
    isComponent: true,
    element: { slots: [{ name: "tail" }] },
  });
  expect(JSON.stringify(api)).not.toContain("secret");

  const usesOf = (className: string, id: string) =>
    classNamed(api, className)
      ?.members.find((each) => each.id === id)
      ?.usedIn.map(({ line }) => line);
  expect(usesOf("k.Kite.LandEvent", "getSpeed()")).toEqual([7]);
  expect(usesOf("k.Tricks", "loop(Kite)")).toEqual([10]);
  expect(api.classes.filter(({ isPublic }) => !isPublic).map(({ name }) => name)).toEqual(["Toy"]);
});

test("an application's classes are no API", async () => {
  const api = await apiOf(
    main({
      View: `@com.vaadin.flow.router.Route("") public class View extends com.vaadin.flow.component.html.Div {}`,
      Billing: "public class Billing { public void charge() {} }",
      Gauge: `@Tag("x-gauge") public class Gauge extends Component {}`,
    }),
  );
  expect(api.classes.map(({ name }) => name)).toEqual(["Gauge"]);
});

test("a comparison lists what differs for a caller", async () => {
  const base = await apiOf(
    main({
      Base: "public class Base {}",
      Gone: "public class Gone {}",
      A: `public class A extends Base { public void same(int a) {} public void moved() {}
        public int size() {} public void old() {} public void drop() {} }`,
    }),
  );
  const head = await apiOf(
    main({
      Base: "public class Base { public void moved() {} }",
      A: `public class A extends Base { /** Told. */ public void same(int b) { b++; }
        public long size() {} @Deprecated public void old() {} void drop() {} }`,
    }),
  );
  expect(
    apiChanges(base, head).map(
      ({ status, owner, before, after }) => `${status} ${owner}: ${after ?? before}`,
    ),
  ).toEqual([
    "changed A: long size()",
    "changed A: @Deprecated void old()",
    "removed A: void drop()",
    "added Base: void moved()",
    "removed Gone: class Gone",
  ]);
});

test("Javadoc's inline tags become markup, and sample code stays code", () => {
  const doc = parseJavadoc(
    `/**\r\n * Sets {@code List<{T}>} of {@link a.b.Kite#fly(int, int)} or {@linkplain #x the other}.
      * <pre>{@code
      * @Route class A {}
      * }</pre>
      * @param size how   big
      *   it is
      * @see Kite#stow() */`,
  );
  expect(plainText(doc)).toBe(
    "Sets List<{T}> of Kite.fly(int, int) or the other.\n@Route class A {}\n@param size how big it is\n@see Kite.stow()",
  );
});

test("a script tells its slots, parts and custom properties", () => {
  const { slots, parts, properties } = elementApi([
    `/**
      * @slot - The content.
      * @cssprop [--x-gap=4px] - The gap.
      */
     // <slot name="old">
     html\`<p part="label main \${extra}"><slot></slot><slot name="icon"></slot><slot name="\${any}"></slot>\`;
     css\`a { color: var(--x-ink, var(--lumo-body-text-color)); top: var(--_own) }\``,
  ]);
  expect(slots).toEqual([
    { name: "", doc: "The content." },
    { name: "icon", doc: "" },
  ]);
  expect(parts.map(({ name }) => name)).toEqual(["label", "main"]);
  expect(properties).toEqual([
    { name: "--x-gap", doc: "The gap." },
    { name: "--x-ink", doc: "" },
  ]);
});

test("a class that cannot be read whole is named, and the others are listed", async () => {
  const repository = await repositoryOf({
    ...main({ Good: "public class Good {}", Bad: "public class Bad { public void a() { int } }" }),
    "src/main/java/k/Latin.java": Buffer.from("package k; public class Latin {} // é", "latin1"),
  });
  const { classes: listed, problems } = await (await AddOnApi.of(repository)).api();
  expect(listed.map(({ name }) => name)).toContain("Good");
  expect(problems.map(({ path }) => path.split("/").at(-1))).toEqual(["Bad.java", "Latin.java"]);
});
