import { describe, expect, test } from "vitest";
import { play } from "../../../player/testing/play";

describe("a dialog", () => {
  const DIALOG = `
    Dialog dialog = new Dialog("Title", new Span("content"));
    dialog.getFooter().add(new Button("Close", e -> dialog.close()));
    dialog.addOpenedChangeListener(e -> add(e.isOpened() + "/" + e.isFromClient() + " "));
    add(new Button("Open", e -> dialog.open()));`;

  test("joins the page while it is open", async () => {
    const demo = await play(DIALOG);
    expect(demo.all("Dialog")).toEqual([]);
    demo.click("Open");
    expect(demo.find("Dialog").properties).toMatchObject({ opened: true, headerTitle: "Title" });
    demo.click("Close");
    expect(demo.all("Dialog")).toEqual([]);
    expect(demo.text()).toBe("Opentrue/false false/false ");
    expect(demo.problems).toEqual([]);
  });

  test("closes for the reader, unless the demo listens for that", async () => {
    const plain = await play(`${DIALOG} dialog.open();`);
    plain.fire("Dialog", "vaadin-dialog-close-action");
    expect(plain.text()).toBe("Opentrue/false false/true ");

    const guarded = await play(
      `${DIALOG} dialog.addDialogCloseActionListener(e -> add("asked")); dialog.open();`,
    );
    guarded.fire("Dialog", "vaadin-dialog-close-action");
    expect(guarded.text()).toBe("Opentrue/false asked");
    expect(guarded.find("Dialog").properties.opened).toBe(true);
  });

  test("stays where the demo has put it", async () => {
    const demo = await play(`${DIALOG} add(dialog); dialog.open();`);
    demo.click("Close");
    expect(demo.view.children).toContain(demo.find("Dialog"));
  });
});

test("a confirm dialog runs the listener of the button that is pressed", async () => {
  const demo = await play(
    `new ConfirmDialog("Sure?", "Text", "Yes", e -> add("yes"), "No", e -> add("no")).open();`,
  );
  expect(demo.find("ConfirmDialog").properties).toMatchObject({
    header: "Sure?",
    cancelText: "No",
    cancelButtonVisible: true,
  });
  demo.fire("ConfirmDialog", "cancel");
  demo.set("ConfirmDialog", "opened", false);
  expect([demo.text(), demo.all("ConfirmDialog")]).toEqual(["no", []]);
});

test("a notification shows computed text, and goes when the browser has closed it", async () => {
  const demo = await play(`add(new Button("Go", e ->
    Notification.show("Sum " + (1 + 2), 900, Notification.Position.TOP_END).addThemeVariants(NotificationVariant.LUMO_ERROR)));`);
  demo.click("Go");
  expect(demo.find("Sum 3")).toMatchObject({
    attributes: { theme: "error" },
    properties: { opened: true, duration: 900, position: "top-end" },
  });
  demo.set("Notification", "opened", false);
  expect(demo.all("Notification")).toEqual([]);
});

test("a popover and a tooltip come and go with their target", async () => {
  const demo = await play(`
    Span target = new Span("target");
    new Popover(new Span("more")).setTarget(target);
    Tooltip.forComponent(target).withText("tip").withPosition(Tooltip.TooltipPosition.TOP);
    add(target, new Button("Toggle", e -> { if (target.isAttached()) remove(target); else add(target); }));`);
  const targets = () =>
    [...demo.all("Popover"), ...demo.all("vaadin-tooltip")].map(
      ({ properties }) => properties.target,
    );
  const reference = { "@node": demo.find("target").id };
  expect(targets()).toEqual([reference, reference]);
  demo.click("Toggle");
  expect(targets()).toEqual([]);
  demo.click("Toggle");
  expect(targets()).toEqual([reference, reference]);
  expect(demo.problems).toEqual([]);
});

describe("menus", () => {
  test("a checkable item of a sub menu is toggled before its listener runs", async () => {
    const demo = await play(`
      MenuBar bar = new MenuBar();
      SubMenu view = bar.addItem("View").getSubMenu();
      view.addItem("Grid", e -> add("" + e.getSource().isChecked())).setCheckable(true);
      add(bar, new Text(bar.getItems().size() + " " + bar.getItems().get(0).isParentItem() + " "));`);
    demo.click("Grid");
    demo.click("Grid");
    expect(demo.problems).toEqual([]);
    expect(demo.text()).toBe("View1 true truefalse");
  });

  test("a context menu opens once the browser has asked", async () => {
    const demo = await play(`new ContextMenu(this).addItem("Copy", e -> add("copied"));`);
    expect(demo.find("ContextMenu").properties.listenOn).toEqual({ "@node": demo.view.id });
    const { calls } = demo.fire("ContextMenu", "vaadin-context-menu-before-open");
    expect(calls).toMatchObject([{ name: "$connector.openMenu" }]);
    demo.click("Copy");
    expect(demo.text()).toBe("copied");
  });
});

test("a login form gives the credentials, and is usable again after an error", async () => {
  const demo = await play(`
    LoginI18n texts = LoginI18n.createDefault();
    texts.getForm().setTitle("Enter");
    LoginForm form = new LoginForm(texts);
    form.addLoginListener(e -> { add(e.getUsername()); form.setError(true); });
    add(form);`);
  demo.set("LoginForm", "disabled", true);
  demo.fire("LoginForm", "login", { "event.detail.username": "ada" });
  expect(demo.text()).toBe("ada");
  expect(demo.find("LoginForm").properties).toMatchObject({
    error: true,
    disabled: false,
    i18n: { form: { title: "Enter", submit: "Log in" } },
  });
});
