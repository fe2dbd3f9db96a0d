import { describe, expect, test } from "vitest";
import { play, playClass } from "../../player/testing/play";

const RESOURCES = "src/main/resources";
const SERVICES = `${RESOURCES}/META-INF/services/com.vaadin.flow.server.VaadinServiceInitListener`;
const SPRING = [
  "boot",
  "context",
  "context.annotation",
  "context.event",
  "stereotype",
  "beans.factory.annotation",
  "boot.context.event",
]
  .map((name) => `import org.springframework.${name}.*;`)
  .join(" ")
  .replace(
    "import org.springframework.stereotype.*;",
    "import org.springframework.stereotype.Service;",
  );

const listener = (name: string, body: string) =>
  `public class ${name} implements VaadinServiceInitListener { public void serviceInit(ServiceInitEvent event) { ${body} } }`;
const FRENCH = listener(
  "French",
  `event.getSource().addSessionInitListener(e -> e.getSession().setAttribute("user", "Ana"));
   event.getSource().addUIInitListener(e -> e.getUI().setLocale(Locale.FRENCH));`,
);

describe("init listeners", () => {
  const statements = `add(getLocale() + " " + VaadinSession.getCurrent().getAttribute("user"));`;

  test("set up the session and the UI before the view is made", async () => {
    const demo = await play(statements, "", {
      classes: { French: FRENCH },
      files: { [SERVICES]: "a.French" },
    });
    expect([demo.text(), demo.problems]).toEqual(["fr Ana", []]);
  });

  test.each([
    [`throw new IllegalStateException("No licence");`, /No licence/],
    [`org.acme.Metrics.install(event.getSource());`, /Metrics.install/],
    [`serviceInit(event);`, /too deeply/],
  ])("one that does %s is reported, and the others still run", async (body, problem) => {
    const classes = { Bad: listener("Bad", body), French: FRENCH };
    const demo = await play(statements, "", { classes, files: { [SERVICES]: "a.Bad\na.French" } });
    expect([demo.text(), demo.problems]).toEqual(["fr Ana", [expect.stringMatching(problem)]]);
  });
});

test("an error handler that a listener sets does not hide the view's failure", async () => {
  const Quiet = listener(
    "Quiet",
    `event.getSource().addSessionInitListener(e -> e.getSession().setErrorHandler(error -> {}));`,
  );
  const demo = await play(`throw new IllegalStateException("No wind");`, "", {
    classes: { Quiet },
    files: { [SERVICES]: "a.Quiet" },
  });
  expect(demo.problems).toEqual(["3: IllegalStateException: No wind"]);
});

test("the request has the reader's language, and the browser keeps cookies", async () => {
  const demo = await play(
    `VaadinService.getCurrentResponse().addCookie(new jakarta.servlet.http.Cookie("seen", "yes"));
     add(VaadinService.getCurrentRequest().getLocale() + " " + VaadinRequest.getCurrent().getCookies()[1].getValue());`,
    "",
    { start: { locale: "pt-BR" } },
  );
  expect([demo.text(), demo.problems]).toEqual(["pt_BR yes", []]);
});

describe("translations", () => {
  const files = {
    [`${RESOURCES}/vaadin-i18n/translations_en.properties`]: "left={0} sails left",
    [`${RESOURCES}/vaadin-i18n/translations_de.properties`]: "left=Noch {0} Segel für dich",
  };
  const statements = `add(getTranslation("left", 1500) + " " + getTranslation("none"));`;

  test.each([
    ["en-GB", "1,500 sails left !en: none"],
    ["de-AT", "Noch 1.500 Segel für dich !de: none"],
  ])("follow a reader who asks for %s", async (locale, text) => {
    const demo = await play(statements, "", { files, start: { locale } });
    expect([demo.text(), demo.last.choices?.locales]).toEqual([text, ["de", "en"]]);
  });

  test("are marked as missing in an application that has none", async () => {
    expect((await play(statements)).text()).toBe("!{left}! !{none}!");
  });

  test("come from the application's own provider, through Spring's messages", async () => {
    const Texts = `${SPRING} @Service public class Texts implements I18NProvider { @Autowired MessageSource source;
      public List<Locale> getProvidedLocales() { return List.of(Locale.ENGLISH, Locale.GERMAN); }
      public String getTranslation(String key, Locale locale, Object... args) { return source.getMessage(key, args, locale); } }`;
    const demo = await playClass(
      `@Route("demo") class Demo extends Div implements LocaleChangeObserver {
         Demo() { add(new Button("Switch ", e -> UI.getCurrent().setLocale(Locale.GERMAN))); }
         public void localeChange(LocaleChangeEvent e) { add(getTranslation("hi", "Ana")); } }`,
      {
        classes: { Texts },
        files: {
          [`${RESOURCES}/application.properties`]: "spring.messages.basename=texts/app",
          [`${RESOURCES}/texts/app.properties`]: "hi=Hello {0}.",
          [`${RESOURCES}/texts/app_de.properties`]: "hi=Grüezi {0}.",
        },
      },
    );
    demo.click("Button");
    expect([demo.text(), demo.problems]).toEqual(["Switch Hello Ana.Grüezi Ana.", []]);
  });
});

describe("beans", () => {
  const Shelf = `${SPRING} @Service public class Shelf { List<String> items = new ArrayList<>(); }`;
  const viewOf = (members: string) =>
    `${SPRING} @Route("demo") class Demo extends Div { ${members} }`;

  test("runners and listeners of the start fill data in Spring's order", async () => {
    const App = `${SPRING} @Configuration public class App { @Autowired Shelf shelf;
      @EventListener(ApplicationReadyEvent.class) void ready() { shelf.items.add("ready"); }
      @Bean CommandLineRunner fill(Shelf given) { return args -> given.items.add("runner"); }
      @Bean ApplicationListener<ContextRefreshedEvent> refreshed() { return e -> shelf.items.add("refreshed"); }
      @PostConstruct void made() { shelf.items.add("made"); } }`;
    const demo = await playClass(viewOf(`Demo(Shelf shelf) { add("" + shelf.items); }`), {
      classes: { App, Shelf },
    });
    expect([demo.text(), demo.problems]).toEqual(["[made, refreshed, runner, ready]", []]);
  });

  test("one of several is chosen by @Primary, by qualifier and by profile", async () => {
    const wind = (name: string, marks: string) =>
      `${SPRING} ${marks} public class ${name} implements Wind { public String toString() { return "${name}"; } }`;
    const demo = await playClass(
      viewOf(
        `Demo(Wind usual, @Qualifier("gale") Wind strong, List<Wind> all) { add(usual + " " + strong + " " + all.size()); }`,
      ),
      {
        classes: {
          Wind: "public interface Wind {}",
          Breeze: wind("Breeze", "@Service @Primary"),
          Gale: wind("Gale", "@Service"),
          Storm: wind("Storm", `@Service @Profile("prod")`),
        },
      },
    );
    expect([demo.text(), demo.problems]).toEqual(["Breeze Gale 2", []]);
  });

  test("@Value reads the properties, and one that is not there is unknown", async () => {
    const demo = await playClass(
      viewOf(`@Value("\${shop.page-size}") int size; @Value("\${shop.tags:a, b}") List<String> tags; @Value("\${shop.key}") String key;
        @PostConstruct void init() { add(size + 1 + " " + tags); add(new Span(key)); }`),
      { files: { [`${RESOURCES}/application.properties`]: "shop.page-size=${base}0\nbase=2" } },
    );
    expect([demo.text(), demo.problems]).toEqual([
      "21 [a, b]?",
      [expect.stringMatching(/shop.key is not in/)],
    ]);
  });

  test("one that throws is reported, and the view goes on without it", async () => {
    const Broken = `${SPRING} @Service public class Broken { Broken() { throw new IllegalStateException("No key"); } String name() { return "a"; } }`;
    const demo = await playClass(
      viewOf(`Demo(Broken broken) { add("Name "); add(broken.name()); }`),
      { classes: { Broken } },
    );
    expect([demo.text(), demo.problems.join()]).toEqual([
      "Name ?",
      expect.stringMatching(/IllegalStateException: No key/),
    ]);
  });
});

test.each([
  [`add("Plain");`, 0],
  [`if (false) add(Names.first);`, 0],
  [`add(Names.first);`, 1],
])(
  "what a runner loses is reported only if the view lacks something: %s",
  async (statements, count) => {
    const Names = `${SPRING} @Service public class Names implements CommandLineRunner {
    static String first; public void run(String... args) { first = org.acme.Remote.name(); } }`;
    const demo = await play(`Names.class.getName(); ${statements}`, "", { classes: { Names } });
    expect(demo.problems.filter((each) => each.includes("Remote.name"))).toHaveLength(count);
  },
);

test("Spring's loader and @Value give the class path's resources", async () => {
  const demo = await playClass(
    `${SPRING} import org.springframework.core.io.*; @Route("demo") public class Demo extends Div {
      Demo(ResourceLoader loader, @Value("classpath:b.txt") Resource b) throws Exception {
        add(new String(loader.getResource("classpath:/a.txt").getInputStream().readAllBytes()));
        add(b.getFilename() + b.getContentAsString(java.nio.charset.StandardCharsets.UTF_8));
      } }`,
    { files: { [`${RESOURCES}/a.txt`]: "Kite ", [`${RESOURCES}/b.txt`]: " line" } },
  );
  expect([demo.text(), demo.problems]).toEqual(["Kite b.txt line", []]);
});

test.each([
  ["Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0", "false true 128"],
  [
    "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/126.0.0.0 Mobile Safari/537.36",
    "true false 126",
  ],
  [undefined, "?"],
])("the session knows the reader's browser: %s", async (browser, text) => {
  const demo = await play(
    `WebBrowser b = VaadinSession.getCurrent().getBrowser();
     add(b.isChrome() + " " + b.isLinux() + " " + b.getBrowserMajorVersion());`,
    "",
    { start: { browser } },
  );
  expect(demo.text()).toBe(text);
});
