import { describe, expect, test } from "vitest";
import { play } from "../../../player/testing/play";

describe("tabs", () => {
  const TABS = `
    Tab a = new Tab("a"), b = new Tab("b"), c = new Tab("c");
    Tabs tabs = new Tabs(a, b, c);
    Span log = new Span();
    tabs.addSelectedChangeListener(e -> log.add(e.getPreviousTab().getLabel() + e.getSelectedTab().getLabel() + e.isFromClient()));
    add(tabs, log);`;

  test("tell which tab the reader picks, and refuse a disabled one", async () => {
    const demo = await play(`${TABS} c.setEnabled(false);`);
    demo.set("Tabs", "selected", 1);
    demo.set("Tabs", "selected", 2);
    expect([demo.text("Span"), demo.find("Tabs").properties.selected]).toEqual(["abtrue", 1]);
  });

  test.each([
    ["tabs.remove(a);", 0, ""],
    ["tabs.remove(b);", 1, "bcfalse"],
    ['tabs.addTabAsFirst(new Tab("z"));', 2, ""],
  ])("keep their selection through %s", async (change, index, log) => {
    const demo = await play(`${TABS} tabs.setSelectedTab(b); log.removeAll(); ${change}`);
    expect([demo.find("Tabs").properties.selected, demo.text("Span")]).toEqual([index, log]);
  });

  test("a tab sheet attaches content when its tab is first selected", async () => {
    const demo = await play(`
      TabSheet sheet = new TabSheet();
      sheet.add("One", new Span("first"));
      sheet.add("Two", new Span("second"));
      add(sheet);`);
    expect(demo.all("second")).toEqual([]);
    demo.set("Tabs", "selected", 1);
    expect(demo.find("second").attributes.tab).toBe(demo.find("Two").attributes.id);
  });
});

test("an accordion tells which panel is open", async () => {
  const demo = await play(`
    Accordion accordion = new Accordion();
    accordion.add("One", new Span("1"));
    accordion.add("Two", new Span("2"));
    Span log = new Span();
    log.setId("log");
    accordion.addOpenedChangeListener(e -> log.add(e.getOpenedPanel().map(p -> p.getSummaryText()).orElse("none")));
    add(accordion, log);`);
  demo.set("Accordion", "opened", 1);
  demo.set("Accordion", "opened", null);
  expect(demo.problems).toEqual([]);
  expect(demo.text("#log")).toBe("Twonone");
});

test("a card's content is apart from its slots", async () => {
  const demo = await play(`
    Card card = new Card();
    card.setSubtitle(new Span("sub"));
    card.add(new Span("gone"));
    card.removeAll();
    add(card);`);
  expect(demo.content).toBe('Card(Span("sub"))');
});

test("a side navigation leads to the route of a class", async () => {
  const demo = await play(`
    SideNavItem parent = new SideNavItem("Parent");
    parent.addItem(new SideNavItem("Here", Demo.class, LumoIcon.USER.create()));
    SideNav nav = new SideNav("Menu");
    nav.addItem(parent);
    add(nav);`);
  expect(demo.problems).toEqual([]);
  expect(demo.find("Here").attributes).toEqual({ path: "demo", slot: "children" });
});

test("a message list follows its items", async () => {
  const demo = await play(`
    MessageListItem item = new MessageListItem("Hel", Instant.EPOCH, "Ada");
    add(new MessageList(item), new MessageInput(e -> item.appendText(e.getValue())));`);
  demo.fire("MessageInput", "submit", { "event.detail.value": "lo" });
  expect(demo.find("MessageList").properties.items).toEqual([
    { text: "Hello", time: "1970-01-01T00:00:00Z", userName: "Ada" },
  ]);
});

test.each([
  [
    "a buffer",
    `MemoryBuffer buffer = new MemoryBuffer();
    Upload upload = new Upload(buffer);
    upload.addSucceededListener(e -> {
      try { add(e.getFileName() + new String(buffer.getInputStream().readAllBytes())); } catch (Exception x) {}
    });`,
  ],
  [
    "a handler",
    `Upload upload = new Upload(UploadHandler.inMemory((file, bytes) -> add(file.fileName() + new String(bytes))));`,
  ],
])("an upload hands the reader's file to %s", async (_, java) => {
  const demo = await play(`${java} add(upload);`);
  const file = { name: "a.txt", type: "text/plain", size: 2, content: "hi" };
  demo.fire("Upload", "file-received", { "event.detail": file });
  expect(demo.problems).toEqual([]);
  expect(demo.text()).toBe("a.txthi");
});

test.each(["MimeTypes", "FileTypes"])(
  "a null array clears an upload's accepted %s",
  async (kind) => {
    const demo = await play(`Upload upload = new Upload(); add(upload);
    upload.setAccepted${kind}("text/plain"); upload.setAccepted${kind}((String[]) null);`);
    expect(demo.problems).toEqual([]);
    expect(demo.find("Upload").properties.accept).toBe("");
  },
);
