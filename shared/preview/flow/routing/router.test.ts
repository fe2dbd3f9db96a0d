import { expect, test } from "vitest";
import { play, playClass } from "../../player/testing/play";

const classes = {
  Item: `@Route("item") public class Item extends Div implements HasUrlParameter<Integer> {
    public void setParameter(BeforeEvent event, Integer id) { add("item " + id); } }`,
  User: `@Route("user/:name/edit") public class User extends Div {}`,
};

test.each([
  [`navigate(Item.class, 7)`, "a.Item", "item/7"],
  [`navigate("item/8", QueryParameters.of("q", "a b"))`, "a.Item", "item/8?q=a%20b"],
  [`navigate(User.class, new RouteParameters("name", "ada"))`, "a.User", "user/ada/edit"],
])("%s selects the other demo", async (call, demoId, location) => {
  const demo = await play(`add(new Button("Go", e -> UI.getCurrent().${call}));`, "", { classes });
  expect(demo.click("Go").effects).toEqual([{ kind: "navigate", demoId, location }]);
  expect(demo.problems).toEqual([]);
});

test("a link leads to a demo, or out of the preview", async () => {
  const demo = await play(`add(new RouterLink("Seven", Item.class, 7));`, "", { classes });
  const follow = (href = "") => demo.send({ kind: "link", node: null, href }).effects;
  expect(follow(demo.find("Seven").attributes.href)).toMatchObject([{ location: "item/7" }]);
  expect(follow("https://example.org")).toEqual([{ kind: "leave", url: "https://example.org" }]);
});

test("a view gets its parameters in Flow's order, and is kept when it leads to itself", async () => {
  const demo = await playClass(
    `@Route("demo/:kind") class Demo extends Div implements BeforeEnterObserver, AfterNavigationObserver {
       Demo() { add(new Button("Next", e -> UI.getCurrent().navigate("demo/b"))); }
       public void beforeEnter(BeforeEnterEvent e) { add(" " + e.getRouteParameters().get("kind").get() + e.getLocation().getQueryParameters().getParameters()); }
       protected void onAttach(AttachEvent e) { add(" attach"); }
       public void afterNavigation(AfterNavigationEvent e) { add(" " + e.getLocation().getPath()); }
     }`,
    { location: "demo/a?x=1" },
  );
  expect(demo.click("Next").effects).toEqual([]);
  expect([demo.text(), demo.problems]).toEqual(["Next a{x=[1]} attach demo/a b{} demo/b", []]);
});

test("a view that forwards shows where it leads", async () => {
  const demo = await playClass(
    `@Route("demo") class Demo extends Div implements BeforeEnterObserver {
       public void beforeEnter(BeforeEnterEvent e) { if (getComponentCount() == 0) e.forwardTo(Item.class, 3); } }`,
    { classes },
  );
  expect([demo.text(), demo.problems]).toEqual(["item 3", []]);
});

test("leaving can be postponed, and then go on", async () => {
  const demo = await playClass(
    `@Route("demo") class Demo extends Div implements BeforeLeaveObserver {
       public void beforeLeave(BeforeLeaveEvent e) { var action = e.postpone(); add(new Button("Leave", c -> action.proceed())); } }`,
    { classes },
  );
  expect(demo.send({ kind: "link", node: null, href: "item/1" }).effects).toEqual([]);
  expect(demo.click("Leave").effects).toMatchObject([{ demoId: "a.Item" }]);
});

test("a view gets the repository's beans, and any other is unknown", async () => {
  const demo = await playClass(
    `@Route("demo") class Demo extends Div { @Autowired Counter same;
       Demo(Counter counter, javax.sql.DataSource data) { add("" + ++counter.n); add("" + data.getLoginTimeout()); }
       @PostConstruct void init() { add("" + ++same.n); } }`,
    { classes: { Counter: `@Service class Counter { int n; }` } },
  );
  expect(demo.text()).toBe("1?2");
  expect(demo.problems).toEqual(["3: The DataSource is injected by a server."]);
});
