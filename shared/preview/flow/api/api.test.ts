import { describe, expect, test } from "vitest";
import { play } from "../../player/testing/play";
import type { Played } from "../../player/testing/played";

function wait(demo: Played) {
  const ms = demo.last.wakeIn ?? Number.NaN;
  demo.send({ kind: "tick", ms });
  return ms;
}

test.each([
  [
    `new Html("<p class='a'>x <b>y</b></p>").getElement().getOuterHTML()`,
    `<p class="a">x <b>y</b></p>`,
  ],
  [`new Boxed().getElement().getTag()`, "span"],
  [`new Div(new Text("a"), new Span("b")).getElement().getTextRecursively()`, "ab"],
  [`ElementFactory.createAnchor("to", "a<").getOuterHTML()`, `<a href="to">a&lt;</a>`],
  [`new Element("p").setProperty("n", 2).getProperty("n")`, "2"],
  [`new Element("p").setProperty("n", "3").getProperty("n", 0) + 1`, "4"],
  [`SharedUtil.propertyIdToHumanFriendly("address.myURLField")`, "My URL Field"],
  [`LumoUtility.Padding.Horizontal.XSMALL`, "px-xs"],
  [`LumoUtility.Margin.NONE + " " + LumoUtility.Border.TOP`, "m-0 border-t"],
  [`LumoUtility.FlexDirection.Breakpoint.Medium.COLUMN`, "md:flex-col"],
  [`LumoUtility.FontSize.XXXLARGE + " " + LumoUtility.FontWeight.MEDIUM`, "text-3xl font-medium"],
  [`Version.getMajorVersion()`, "24"],
])("%s is %s", async (expression, value) => {
  const demo = await play(`add("" + (${expression}));`, "class Boxed extends Composite<Span> {}");
  expect([demo.text(), demo.problems]).toEqual([value, []]);
});

test.each([
  [`new Html("<p></p><p></p>")`, "IllegalArgumentException: HTML must contain exactly one"],
  [`getElement().setProperty("className", "a")`, "IllegalArgumentException: Can't set"],
  [`add(this)`, "IllegalStateException"],
])("%s throws as in Flow", async (statement, message) => {
  expect((await play(`${statement};`)).problems).toEqual([
    expect.stringContaining(`3: ${message}`),
  ]);
});

test.each([
  [`Unit.getUnitFromSymbol("em").name() + Unit.getSize("2.5rem")`, "EM2.5"],
  [`SharedUtil.upperCamelCaseToDashSeparatedLowerCase("MyURLField")`, "my-url-field"],
  [`JsonUtils.listToJson(List.of(1, "a")).toJson()`, `[1,"a"]`],
  [`JsonUtils.readValue(Json.create(3), Integer.class) + 1`, "4"],
  [`JacksonUtils.mapToJson(Map.of("a", true)).get("a").asBoolean()`, "true"],
  [`JacksonUtils.stream(JacksonUtils.listToJson(List.of(1, 2))).count()`, "2"],
  [`JsonCodec.encodeWithTypeInfo("a").asString()`, "a"],
  [`new NotFoundException("gone").getMessage()`, "gone"],
  [`DropTarget.create(new Div()).isActive() + " " + getWhiteSpace().name()`, "true NORMAL"],
])("the helper in %s gives %s", async (expression, value) => {
  const demo = await play(`add("" + (${expression}));`);
  expect(demo.problems).toEqual([]);
  expect(demo.text()).toBe(value);
});

test("a demo learns the size of its window from the browser, and hears when it changes", async () => {
  const demo = await play(`Page page = UI.getCurrent().getPage();
    page.retrieveExtendedClientDetails(details -> setText("" + details.getWindowInnerWidth()));
    page.addBrowserWindowResizeListener(e -> setText(e.getWidth() + "x" + e.getHeight()));`);
  const [{ result = -1 } = {}] = demo.last.calls;
  demo.send({ kind: "result", result, ok: true, value: { WindowInnerWidth: 640 } });
  expect(demo.text()).toBe("640");
  const size = { "event.detail.width": 500, "event.detail.height": 400 };
  demo.fire(demo.screen.body, "window-resize", size);
  expect(demo.text()).toBe("500x400");
});

test("scrolling into view takes its options along", async () => {
  const demo = await play(
    `scrollIntoView(new ScrollOptions(ScrollOptions.Behavior.SMOOTH, ScrollOptions.Alignment.END));`,
  );
  expect(demo.last.calls).toMatchObject([{ args: [{ behavior: "smooth", block: "end" }] }]);
});

test("an add-on's own event reaches its listeners until they are removed", async () => {
  const demo = await play(
    `Registration r = ComponentUtil.addListener(this, Saved.class, e -> add(e.isFromClient() + " "));
     fireEvent(new Saved(this)); r.remove(); fireEvent(new Saved(this));
     ComponentUtil.setData(this, String.class, "data"); add(ComponentUtil.getData(this, String.class));`,
    `static class Saved extends ComponentEvent<Demo> { Saved(Demo source) { super(source, false); } }`,
  );
  expect([demo.text(), demo.problems]).toEqual(["false data", []]);
});

describe("a shortcut", () => {
  const SAVE = `Button save = new Button("Save", e -> add(" saved:" + e.isFromClient())); add(save);
    save.addClickShortcut(Key.KEY_S, KeyModifier.CONTROL);`;

  test("clicks its button", async () => {
    const demo = await play(SAVE);
    demo.press("UI", "KeyS");
    demo.press("UI", "KeyS", "Control");
    expect([demo.text(), demo.problems]).toEqual(["Save saved:false", []]);
  });

  test.each(["save.setEnabled(false)", "remove(save)", "new Dialog().open()"])(
    "is off after %s",
    async (statement) => {
      const demo = await play(`${SAVE} add(new Button("Off", e -> ${statement}));`);
      demo.click("Off");
      demo.press("UI", "KeyS", "Control");
      expect(demo.text()).not.toContain("saved");
    },
  );

  test("can listen on one component", async () => {
    const demo = await play(
      `Span box = new Span(); add(box); Shortcuts.addShortcutListener(this, () -> add("x"), Key.ESCAPE).listenOn(box);`,
    );
    for (const target of ["UI", "Span"]) demo.press(target, "Escape");
    expect([demo.text(), demo.problems]).toEqual(["x", []]);
  });
});

test("a drop gets the data of what is dragged", async () => {
  const demo = await play(
    `Span card = new Span(); Div box = new Div(); add(card, box);
     DragSource.create(card).setDragData("ace");
     DropTarget.create(box).addDropListener(e -> box.add((String) e.getDragData().get()));`,
  );
  demo.fire("Span", "dragstart");
  demo.fire("Div", "drop");
  expect([demo.text("Div"), demo.problems]).toEqual(["ace", []]);
});

test("signals keep components up to date, in both directions", async () => {
  const demo = await play(
    `var name = new ValueSignal<>("a"); var field = new TextField("Name"); var span = new Span();
     field.bindValue(name, name::set); span.bindText(name.map(String::toUpperCase));
     add(field, span, new Button("Reset", e -> name.set("z")));`,
    "",
    { vaadinVersion: "25.3.0" },
  );
  demo.set("Name", "value", "b");
  expect(demo.text("Span")).toBe("B");
  demo.click("Reset");
  expect([demo.find("Name").properties.value, demo.problems]).toEqual(["z", []]);
});

describe("time", () => {
  const THREAD = `UI ui = UI.getCurrent(); Thread thread = new Thread(() -> { try { for (int i = 0; CONDITION; i++) {
      Thread.sleep(500); int n = i; ui.access(() -> add("" + n)); } } catch (InterruptedException e) {} });
    thread.start(); add(new Button("Stop", e -> thread.interrupt()));`;

  test("passes for a thread's updates, until it is interrupted", async () => {
    const demo = await play(THREAD.replace("CONDITION", "i < 5"));
    expect([wait(demo), wait(demo), wait(demo)]).toEqual([0, 500, 500]);
    expect(demo.click("Stop").wakeIn).toBeNull();
    expect([demo.text(), demo.problems]).toEqual(["Stop01", []]);
  });

  test("a thread that never ends says that it needs a server", async () => {
    const demo = await play(THREAD.replace("CONDITION", "true"));
    wait(demo);
    expect(demo.last.remarks.map(({ kind }) => kind)).toContain("needs-server");
    expect(demo.last.failures).toEqual([]);
  });

  test.each([
    `UI.getCurrent().setPollInterval(200); UI.getCurrent().addPollListener(e -> add("x"))`,
    `Executors.newScheduledThreadPool(1).scheduleAtFixedRate(() -> add("x"), 200, 200, TimeUnit.MILLISECONDS)`,
    `new Timer().schedule(new TimerTask() { public void run() { add("x"); } }, 200, 200)`,
  ])("repeats with %s", async (statement) => {
    const demo = await play(`${statement};`);
    expect([wait(demo), wait(demo), demo.text(), demo.problems]).toEqual([200, 200, "xx", []]);
  });

  test("a future completes later", async () => {
    const demo = await play(
      `CompletableFuture.supplyAsync(() -> 1).thenApply(n -> n / 0).exceptionally(e -> -1).thenAccept(n -> add("" + n)); add("first ");`,
    );
    wait(demo);
    expect([demo.text(), demo.problems]).toEqual(["first -1", []]);
  });
});

test("HasStyle's default methods use a class's own list of names", async () => {
  const Styles = `class Styles implements HasStyle {
    final Element kept = new Element("div");
    public Element getElement() { throw new UnsupportedOperationException(); }
    public com.vaadin.flow.dom.ClassList getClassNames() { return kept.getClassList(); }
  }`;
  const demo = await play(
    `Styles styles = new Styles(); styles.addClassNames("a", "b"); styles.setClassName("a", false);
    add(new Span(styles.kept.getAttribute("class") + styles.hasClassName("b")));`,
    "",
    { classes: { Styles } },
  );
  expect(demo.text()).toBe("btrue");
});
