import { Handle, methods } from "../java/method-table";
import type { Run } from "../java/run";
import { Constant, orUnknown, UNKNOWN, type Value } from "../java/values";
import { clearSlot, fillSlot, isText } from "../vaadin/children";
import { CONTAINER } from "../vaadin/common";
import type { Component, Entry } from "../vaadin/component";
import { distribute } from "../vaadin/create";
import { listen, listens } from "../vaadin/listeners";
import { addsTo, keyword, noEffect, properties, put, type Method } from "../vaadin/setters";

export const OVERLAY_TAGS = /^vaadin-(dialog|confirm-dialog|notification)$/;

function setOpened(run: Run, overlay: Component, opened: Value | undefined): void {
  if (typeof opened !== "boolean") return run.skip("Whether it opens is not known.");
  const opens = overlay.tag === "vaadin-notification" ? "notify" : "open";
  run.page.effects.push({ kind: opened ? opens : "close", overlay });
}

const OVERLAY = methods<Component>(
  {
    open: (self, _, run) => setOpened(run, self, true),
    close: (self, _, run) => setOpened(run, self, false),
    setOpened: (self, [opened], run) => setOpened(run, self, opened),
    isOpened: () => UNKNOWN,
  },
  CONTAINER,
);

function section(slot: string): Method {
  const table = methods<Component>({
    add: addsTo(slot),
    removeAll: (self, _, run) => clearSlot(run, self, slot),
  });
  return (self) => new Handle("DialogSection", self, table);
}

/** The methods of one of a confirm dialog's buttons. */
function choice(name: "Confirm" | "Cancel" | "Reject"): Record<string, Method> {
  const event = name.toLowerCase();
  return {
    ...properties(
      `${event}Text ${event}ButtonTheme=${event}Theme ${event}able=${event}ButtonVisible`,
    ),
    [`add${name}Listener`]: listens(event),
    [`set${name}Button`]: (self, [text, callback], run) => {
      put(run, self.properties, `${event}Text`, text);
      if (name !== "Confirm") self.properties.set(`${event}ButtonVisible`, true);
      listen(run, self, event, callback);
    },
  };
}

export const OVERLAYS: Record<string, Entry> = {
  Dialog: {
    tag: "vaadin-dialog",
    methods: methods<Component>(
      {
        ...properties("headerTitle draggable resizable"),
        getHeader: section("header"),
        getFooter: section("footer"),
        // The reader can always get out of a preview's dialog.
        "setModal setModality setCloseOnEsc setCloseOnOutsideClick": noEffect,
      },
      OVERLAY,
    ),
    takes: { texts: "setHeaderTitle", rest: "add" },
  },
  ConfirmDialog: {
    tag: "vaadin-confirm-dialog",
    methods: methods<Component>(
      {
        setHeader: (self, [header = null], run) =>
          isText(header)
            ? put(run, self.properties, "header", header)
            : fillSlot(run, self, [header], "header"),
        ...choice("Confirm"),
        ...choice("Cancel"),
        ...choice("Reject"),
        setText: (self, args, run) => void self.call(run, "add", args),
        setCloseOnEsc: noEffect,
      },
      OVERLAY,
    ),
    takes: (self, args, run) => {
      distribute(run, self, { texts: "setHeader setText" }, args.slice(0, 2));
      const buttons = args.length > 6 ? ["Confirm", "Reject", "Cancel"] : ["Confirm", "Cancel"];
      buttons.forEach((name, index) => {
        const given = args.slice(2 + 2 * index, 4 + 2 * index);
        if (given.length > 0) self.call(run, `set${name}Button`, given);
      });
    },
  },
  Notification: {
    tag: "vaadin-notification",
    start: (self) => self.properties.set("duration", 0),
    methods: methods<Component>(
      {
        ...properties("duration"),
        setPosition: (self, [position], run) =>
          put(run, self.properties, "position", keyword(position)),
        setAssertive: noEffect,
      },
      OVERLAY,
    ),
    takes: (self, args, run) => {
      const [first] = args;
      const textual = args.some((value) => typeof value === "number") || typeof first === "string";
      if (!textual) return void self.call(run, "add", args);
      self.call(run, "setText", [orUnknown(first)]);
      for (const value of args.slice(1)) {
        if (typeof value === "number") self.call(run, "setDuration", [value]);
        if (value instanceof Constant) self.call(run, "setPosition", [value]);
      }
    },
  },
};
