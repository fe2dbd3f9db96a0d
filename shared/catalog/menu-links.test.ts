import { expect, test } from "vitest";
import { catalogOf } from "../testing/catalog";

const VIEWS = {
  A: '@Route(value = "a", layout = Main.class) @PageTitle("Page") class A {}',
  Z: '@Route(value = "z", layout = Main.class) class Z {}',
};

async function labels(body: string, others: Record<string, string> = {}) {
  const Main = `class Main { static final String NAME = "Last"; Main() { ${body} } }`;
  const { demos } = await catalogOf({ ...VIEWS, Main, ...others });
  return demos.map(({ label }) => label);
}

test.for([
  'add(new RouterLink("First", Z.class), new RouterLink(NAME, A.class, "Parameter"));',
  'nav.addItem(new SideNavItem("First", "/z"), new SideNavItem("Last", A.class, icon));',
  'add(new Tab(new RouterLink("First", Z.class)), new Tab(new Span("Last"), new RouterLink(A.class)));',
  'var z = new RouterLink(); z.add(icon, new Span("First")); z.setRoute(Z.class); var a = new RouterLink(A.class); a.setText("Last");',
  'var z = new SideNavItem("First"); z.setPath(Z.class); add(new Anchor("a", "Last"));',
  'add(createTab("vaadin:home", "First", Z.class), new Item("Last", "la la-globe", A.class));',
  'Tab first = new Tab("First"); tabs.put(first, Z.class); tabs.put(A.class, new Tab("Last"));',
  'tabs = Map.of("First", Z.class, "Last", A.class);',
  'logo(new RouterLink("", A.class)); ui.navigate(A.class, "No"); add(new RouterLink("First", Z.class), new RouterLink("Last", A.class));',
])("a menu gives the labels and their order: %s", async (body) => {
  expect(await labels(body)).toEqual(["First", "Last"]);
});

test("a link whose text is worked out gives the order alone", async () => {
  expect(await labels("addMenu(Z.class); addMenu(A.class);")).toEqual(["Z", "Page"]);
});

test("the menu may be a class of its own, or that of an automatic layout", async () => {
  const links = 'add(new SideNavItem("First", Z.class), new SideNavItem("Last", A.class));';
  const Side = `class Side { Side() { ${links} } }`;
  expect(await labels("add(new Side());", { Side })).toEqual(["First", "Last"]);
  const { demos } = await catalogOf({
    A: '@Route @Menu(title = "Menu") class A {}',
    Z: "@Route class Z {}",
    BasicUseView: "@Route class BasicUseView {}",
    Side: `@Layout ${Side}`,
  });
  expect(demos).toMatchObject([
    { label: "First", title: "Z" },
    { label: "Last", title: "Menu" },
    { label: "Basic Use View", title: "BasicUseView" },
  ]);
});
