import { describe, expect, test } from "vitest";
import { play, playClass } from "../../player/testing/play";

/** Plays an add-on's component `Widget`, which the demo holds as `w`, with scripts on. */
function playWidget(body: string, statements = "", base = "Component", vaadinVersion = "24.9.10") {
  const Widget = `@Tag("x-widget") public class Widget extends ${base} { ${body} }`;
  return play(`Widget w = new Widget(); add(w); ${statements}`, "", {
    classes: { Widget },
    scripts: true,
    vaadinVersion,
  });
}

describe("to the browser", () => {
  test("goes what a property's JSON holds at the response, and no later change of it", async () => {
    const demo = await playWidget(
      `Widget() { getElement().setPropertyJson("options", Json.createObject()); }
       void put(String name) { ((JsonObject) getElement().getPropertyRaw("options")).put(name, true); }`,
      `w.put("early"); add(new Button("Later", e -> w.put("late")));`,
    );
    demo.click("Later");
    expect(demo.find("Widget").properties.options).toEqual({ early: true });
  });

  test("go properties of every form", async () => {
    const demo = await playWidget(
      `record Point(int x, String name) {}
       static final PropertyDescriptor<Integer, Integer> SIZE = PropertyDescriptors.propertyWithDefault("size", 4);
       Widget() {
         JsonObject json = Json.createObject(); json.put("a", 1.5);
         getElement().setPropertyJson("json", json);
         getElement().setPropertyBean("bean", new Point(1, "p"));
         getElement().setPropertyList("list", List.of("x", "y"));
         getElement().setPropertyMap("map", Map.of("k", true));
         SIZE.set(this, get(SIZE) + 1);
         getElement().setProperty("n", 2).setAttribute("flag", true).getStyle().set("fontSize", "2em");
       }`,
    );
    expect(demo.problems).toEqual([]);
    expect(demo.find("Widget")).toMatchObject({
      attributes: { flag: "" },
      style: { "font-size": "2em" },
    });
    expect(demo.find("Widget").properties).toEqual({
      json: { a: 1.5 },
      bean: { x: 1, name: "p" },
      list: ["x", "y"],
      map: { k: true },
      size: 5,
      n: 2,
    });
  });

  test("go calls in Flow's order: the page's at once, and an element's once it is attached", async () => {
    const demo = await playWidget(
      `Widget() { getElement().callJsFunction("first", 1, "a"); }`,
      `Div late = new Div(); late.getElement().executeJs("late($0)", w);
       w.getElement().executeJs("second()"); UI.getCurrent().getPage().executeJs("page()");
       add(new Button("Add", e -> add(late)));`,
    );
    const node = demo.find("Widget").id;
    expect(demo.last.calls).toMatchObject([
      { code: "page()", node: null },
      { name: "first", args: [1, "a"], node },
      { code: "second()", node },
    ]);
    expect(demo.click("Add").calls).toMatchObject([
      { code: "late($0)", args: [{ "@node": node }] },
    ]);
  });

  test("attach, beforeClientResponse and detach come in order", async () => {
    const demo = await playWidget(
      `String log = "";
       Widget() { getElement().getNode().runWhenAttached(ui -> ui.beforeClientResponse(this, c -> log += " response")); }
       protected void onAttach(AttachEvent e) { log += " attach:" + e.isInitialAttach(); }
       protected void onDetach(DetachEvent e) { log += " detach"; }`,
      `add(new Button("Again", e -> { remove(w); add(w); removeAll(); add(w.log); }));`,
    );
    demo.click("Again");
    expect(demo.text()).toBe(" attach:true response detach attach:false detach");
  });
});

describe("from the browser", () => {
  test("come the results and errors of calls", async () => {
    const demo = await playWidget(
      "",
      `w.getElement().executeJs("return 1").then(Integer.class, n -> add("n" + (n + 1)));
       w.getElement().executeJs("x").then(json -> add(json.asString()), error -> add(error));
       w.getElement().callJsFunction("y").toCompletableFuture(String.class).thenAccept(this::add);`,
    );
    const [first = 0, second = 0, third = 0] = demo.last.calls.map(({ result }) => result);
    demo.send({ kind: "result", result: first, ok: true, value: 41 });
    demo.send({ kind: "result", result: second, ok: false, value: " failed" });
    demo.send({ kind: "result", result: third, ok: true, value: " later" });
    expect([demo.text(), demo.problems]).toEqual(["n42 failed later", []]);
  });

  test("come a @DomEvent's data and a @Synchronize property", async () => {
    const demo = await playWidget(
      `@DomEvent(value = "turn", filter = "event.detail.by > 0") public static class Turn extends ComponentEvent<Widget> {
         final int by;
         public Turn(Widget source, boolean fromClient, @EventData("event.detail.by") int by) { super(source, fromClient); this.by = by; }
       }
       @Synchronize("turn") public double getAngle() { return getElement().getProperty("angle", 0.0); }
       Registration onTurn(ComponentEventListener<Turn> l) { return addListener(Turn.class, l); }`,
      `w.onTurn(e -> { add(e.by + " " + e.getSource().getAngle() + " " + e.isFromClient()); e.unregisterListener(); });`,
    );
    expect(demo.find("Widget").listeners).toMatchObject([
      { type: "turn", sync: ["angle"] },
      { type: "turn", data: ["event.detail.by"], filter: "event.detail.by > 0" },
    ]);
    for (const by of [3, 4]) demo.fire("Widget", "turn", { "event.detail.by": by }, { angle: 90 });
    expect([demo.text(), demo.problems]).toEqual(["3 90.0 true", []]);
  });

  test.each([
    ["24.9.10", `e.getEventData().getString("event.key")`],
    ["25.3.0", `e.getEventData().get("event.key").asString()`],
    ["25.3.0", `JsonMigration.getEventData(e).getString("event.key")`],
  ])("comes event data on Vaadin %s, read by %s", async (version, read) => {
    const listens = `w.getElement().addEventListener("keyup", e -> add(${read})).addEventData("event.key").debounce(50);`;
    const demo = await playWidget("", listens, "Component", version);
    expect(demo.find("Widget").listeners).toMatchObject([
      { debounce: { ms: 50, phases: ["trailing"] } },
    ]);
    demo.fire("Widget", "keyup", { "event.key": "x" });
    expect([demo.text(), demo.problems]).toEqual(["x", []]);
  });

  test("come calls of @ClientCallable methods, and of no others", async () => {
    const demo = await playWidget(
      `@ClientCallable private String join(JsonObject options, int... parts) { return options.getString("by") + parts.length; }
       @ClientCallable void fail() { throw new IllegalStateException("no"); }
       public String secret() { return "secret"; }`,
    );
    expect(demo.find("Widget").callables).toEqual(["join", "fail"]);
    expect(demo.call("Widget", "join", { by: "+" }, 1, 2).answers).toMatchObject([
      { ok: true, value: "+2" },
    ]);
    for (const method of ["fail", "secret"]) {
      expect(demo.call("Widget", method).answers).toMatchObject([{ ok: false, value: null }]);
    }
  });

  test("comes the value of an AbstractSinglePropertyField, unless it is equal or read-only", async () => {
    const demo = await playWidget(
      `Widget() { super("level", 0, false); }`,
      `w.addValueChangeListener(e -> { add(e.getOldValue() + ">" + e.getValue() + (e.isFromClient() ? "c " : "s ")); w.setReadOnly(e.getValue() == 7); });
       w.setValue(1); w.setValue(1);`,
      "AbstractSinglePropertyField<Widget, Integer>",
    );
    for (const level of [1, 7, 8]) demo.set("Widget", "level", level);
    expect([demo.text(), demo.problems]).toEqual(["0>1s 1>7c ", []]);
    expect(demo.find("Widget").properties.level).toBe(7);
  });
});

test("a React adapter's state goes both ways", async () => {
  const demo = await playWidget(
    `record Color(int r) {}
     Widget() {
       setState("color", new Color(1));
       addStateChangeListener("color", Color.class, c -> getContentElement("preview").setText("r" + c.r() + getState("color", Color.class).r()));
     }`,
    "",
    "ReactAdapterComponent",
  );
  expect(demo.find("Widget").properties).toEqual({ color: { r: 1 } });
  const { nodes } = demo.set("Widget", "color", { r: 2 });
  expect(nodes.flatMap(({ virtualChildren = [] }) => virtualChildren)).toMatchObject([
    { named: "preview" },
  ]);
  expect([demo.text("flow-content-container"), demo.problems]).toEqual(["r22", []]);
});

test("a template's @Id fields are its elements, with what the template says of them", async () => {
  const template =
    'render() { return html`<vaadin-button id="go" theme="small" @click=${() => a > b}>Go</vaadin-button><p id="out"></p>`; }';
  const demo = await playClass(
    `@Route("demo") @Tag("x-demo") @JsModule("./x-demo.ts") class Demo extends LitTemplate {
       @Id Button go; @Id("out") Element result;
       Demo() { go.addClickListener(e -> result.setText(go.getText() + go.getThemeName())); }
     }`,
    { files: { "frontend/x-demo.ts": template }, scripts: true },
  );
  const places = demo.last.nodes.flatMap(({ virtualChildren = [] }) => virtualChildren);
  expect(places).toMatchObject([{ inTemplate: "go" }, { inTemplate: "out" }]);
  demo.click("#go");
  expect([demo.text("p"), demo.problems]).toEqual(["Gosmall", []]);
});

test("a bean that a script gets keeps an element that is attached before the response", async () => {
  const demo = await playWidget(
    "",
    `record End(Element element) {} Span end = new Span();
     UI.getCurrent().getPage().executeJs("draw($0)", new End(end.getElement())); add(end);`,
    "Component",
    "25.0.0",
  );
  expect(demo.last.calls[0]?.args).toEqual([{ element: { "@node": demo.find("Span").id } }]);
});

test("a return channel leads from a script to its handler, until it is removed", async () => {
  const demo = await playWidget(
    "",
    `var channel = w.getElement().getNode().getFeature(ReturnChannelMap.class).registerChannel(args -> add(args.getString(0)));
     w.getElement().executeJs("keep($0)", channel); add(new Button("", e -> channel.remove()));`,
  );
  const node = demo.find("Widget").id;
  const method = "channel 0";
  expect(demo.last.calls[0]?.args).toEqual([{ "@node": node, "@channel": method }]);
  demo.send({ kind: "call", node, method, args: ["heard"] });
  demo.click("Button");
  demo.send({ kind: "call", node, method, args: ["late"] });
  expect([demo.text(), demo.problems]).toEqual(["heard", []]);
});

test("an @Id field that cannot be filled is unknown, and not null", async () => {
  const demo = await playClass(
    `@Route("demo") @Tag("x-demo") class Demo extends LitTemplate {
       @Id org.acme.Dial dial; Demo() { dial.turn(); }
     }`,
  );
  expect(demo.last.failures).toEqual([]);
  expect(demo.problems.join()).toContain(`no element with the id "dial"`);
});

test("a Polymer model's lists start empty, and what Java adds reaches the element", async () => {
  const demo = await playWidget(
    `interface Model extends TemplateModel { List<String> getTags(); List<String> getRest(); }
     void tag(String name) { getModel().getTags().add(name); }`,
    `w.tag("a"); w.tag("b"); add(new Button("More", e -> w.tag("c")));`,
    "PolymerTemplate<Widget.Model>",
  );
  demo.click("More");
  expect(demo.find("Widget").properties).toEqual({ tags: ["a", "b", "c"], rest: [] });
  expect(demo.problems).toEqual([]);
});

test("Spring's names of scopes are known", async () => {
  const demo = await play(
    `add(org.springframework.beans.factory.config.ConfigurableBeanFactory.SCOPE_PROTOTYPE);`,
  );
  expect(demo.text()).toBe("prototype");
});
