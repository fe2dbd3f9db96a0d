import { expect, test } from "vitest";
import { playClass } from "../../player/testing/play";
import { sketch } from "../../player/testing/played";

const layout = (name: string, annotations = "", members = "") =>
  `${annotations} public class ${name} extends Div implements RouterLayout { public ${name}() { add("${name} "); } ${members} }`;
const view = (route: string) =>
  `@Route(${route}) public class Demo extends Div { public Demo() { add("view"); } }`;
const IN_SHELL = view(`value = "shop/open", layout = Shell.class`);

test("a view is drawn inside its layouts, unless the reader hides them", async () => {
  const classes = { Shell: layout("Shell", "@ParentLayout(Outer.class)"), Outer: layout("Outer") };
  const shown = await playClass(IN_SHELL, { classes });
  const hidden = await playClass(IN_SHELL, { classes, start: { layouts: false } });
  expect([shown.text(), hidden.text()]).toEqual(["Outer Shell view", "view"]);
  for (const { last } of [shown, hidden]) expect(last.choices?.layouts).toEqual(["Outer", "Shell"]);
});

test.each([
  [`"shop/open"`, "Near view"],
  [`"shopping"`, "Far view"],
  [`value = "shop/open", autoLayout = false`, "view"],
])("the automatic layout of %s gives %s", async (route, text) => {
  const classes = { Far: layout("Far", "@Layout"), Near: layout("Near", `@Layout("/shop")`) };
  expect((await playClass(view(route), { classes })).text()).toBe(text);
});

test("events come in Flow's order, and a layout is kept while its view changes", async () => {
  const told = (
    who: string,
  ) => `implements BeforeEnterObserver, AfterNavigationObserver ${who === "L" ? ", RouterLayout" : ""} {
    { Log.all += " new${who}"; }
    public void beforeEnter(BeforeEnterEvent e) { Log.all += " enter${who}"; }
    protected void onAttach(AttachEvent e) { Log.all += " attach${who}"; }
    public void afterNavigation(AfterNavigationEvent e) { Log.all += " after${who}"; }`;
  const demo = await playClass(
    `@Route(value = "demo", layout = Shell.class) public class Demo extends Div ${told("V")}
      { add(new Button("Again", e -> { UI.getCurrent().refreshCurrentRoute(false); UI.getCurrent().add(new Span(Log.all)); })); } }`,
    {
      classes: {
        Shell: `public class Shell extends Div ${told("L")} }`,
        Log: `class Log { static String all = ""; }`,
      },
    },
  );
  demo.click("Again");
  expect(demo.text("Span").trim()).toBe(
    "newL enterL newV enterV attachV attachL afterL afterV enterL newV enterV attachV afterL afterV",
  );
  expect(demo.all("Demo")).toHaveLength(1);
});

test.each([
  [layout("Shell", "", `{ if (true) throw new IllegalStateException("No user"); }`), /No user/],
  [`public class Shell extends org.acme.Frame {}`, /without its layout Shell.*Frame/],
  [
    layout(
      "Shell",
      "",
      `public void showRouterLayoutContent(HasElement e) { if (org.acme.Users.any()) add((Component) e); }`,
    ),
    /shown alone/,
  ],
])("a layout that fails leaves the view, and says so: %#", async (Shell, problem) => {
  const demo = await playClass(IN_SHELL, { classes: { Shell } });
  expect(sketch(demo.screen.body)).toBe(`UI(Demo("view"))`);
  expect(demo.problems.join()).toMatch(problem);
});

test("a tab gets CommonsDemo's id and class names, and none of its layouts", async () => {
  const Shell = `@Route("shop") @ParentLayout(Outer.class) public class Shell extends TabbedDemo { public Shell() { addDemo(Demo.class); } }`;
  const demo = await playClass(IN_SHELL, { classes: { Shell, Outer: layout("Outer") } });
  expect(demo.view.attributes).toEqual({ id: "content", class: "shop shop-open demos-v24" });
  expect([demo.text(), demo.last.choices?.layouts]).toEqual(["view", []]);
});

test("a view that needs a parameter takes it from a link in its layout, or says that it lacks it", async () => {
  const source = `@Route(value = "item/:id", layout = Shell.class) public class Demo extends Div implements BeforeEnterObserver {
    public void beforeEnter(BeforeEnterEvent e) { add(e.getRouteParameters().get("id").orElseThrow()); } }`;
  const link = `{ add(new RouterLink(Demo.class, new RouteParameters("id", "7"))); }`;
  expect((await playClass(source, { classes: { Shell: layout("Shell", "", link) } })).text()).toBe(
    "Shell 7",
  );
  const lacking = await playClass(source, { classes: { Shell: layout("Shell") } });
  expect([lacking.text(), lacking.problems]).toEqual([
    "Shell ?",
    [expect.stringMatching(/takes a parameter/)],
  ]);
});

test.each([
  [`"item/7"`, "7"],
  [`"item/7", "item"`, "null"],
])(
  "an optional parameter comes from the links %s only if none lacks it",
  async (addresses, text) => {
    const source = `@Route(value = "item", layout = Shell.class) public class Demo extends Div implements HasUrlParameter<String> {
    public void setParameter(BeforeEvent e, @OptionalParameter String id) { add("" + id); } }`;
    const links = `{ for (String to : List.of(${addresses})) add(new Anchor(to)); }`;
    const demo = await playClass(source, { classes: { Shell: layout("Shell", "", links) } });
    expect(demo.text()).toBe(`Shell ${text}`);
  },
);

test.each([
  [`NotFoundException.class`, "Could not navigate to 'demo'"],
  [`new NumberFormatException(), "No such kite"`, "Shell No such kite"],
])("rerouteToError(%s) shows the error view", async (args, text) => {
  const Oops = `@ParentLayout(Shell.class) public class Oops extends Div implements HasErrorParameter<IllegalArgumentException> {
    public int setErrorParameter(BeforeEnterEvent e, ErrorParameter<IllegalArgumentException> p) { add(p.getCustomMessage()); return 400; } }`;
  const demo = await playClass(
    `@Route("demo") public class Demo extends Div implements BeforeEnterObserver {
       public void beforeEnter(BeforeEnterEvent e) { e.rerouteToError(${args}); } }`,
    { classes: { Oops, Shell: layout("Shell") } },
  );
  expect([demo.text(), demo.problems]).toEqual([text, []]);
});

test("a menu lists the views that have @Menu, in their order", async () => {
  const Shell = layout(
    "Shell",
    "@Layout",
    `{ MenuConfiguration.getMenuEntries().forEach(e -> add(e.title() + e.path() + " ")); }`,
  );
  const classes = {
    Shell,
    Late: `@Route("a") @Menu @PageTitle("Last") public class Late extends Div {}`,
    Early: `@Route("b/:id?") @Menu(order = 1, title = "First") public class Early extends Div {}`,
  };
  const demo = await playClass(view(`"demo"`), { classes });
  expect([demo.text(), demo.problems]).toEqual(["First/b Last/a Shell view", []]);
});

test("a side navigation is told the view's address", async () => {
  const classes = { Shell: layout("Shell", "", `{ add(new SideNavItem("Shop", "shop")); }`) };
  expect((await playClass(IN_SHELL, { classes })).last.calls).toMatchObject([
    { name: "$connector.navigated", args: ["shop/open"] },
  ]);
});

test("a layout that is also the app shell has the classes that it uses", async () => {
  const classes = {
    Shell: `public class Shell extends Div implements RouterLayout, AppShellConfigurator { public Shell() { add(Brand.name()); } }`,
    Brand: `class Brand { static String name() { return "Kites "; } }`,
  };
  expect((await playClass(IN_SHELL, { classes })).text()).toBe("Kites view");
});
