import { methods } from "../java/method-table";
import { Constant, orUnknown } from "../java/values";
import { childFor, fillSlot, insert, inSlot, setText } from "../vaadin/children";
import { COMMON, CONTAINER } from "../vaadin/common";
import type { Component, Entry } from "../vaadin/component";
import { listens } from "../vaadin/listeners";
import { kebab, noEffect, properties, put, slots, styles, type Method } from "../vaadin/setters";
import { setImage } from "./html";

const BUTTON: Entry = {
  tag: "vaadin-button",
  methods: methods<Component>(
    {
      ...slots("prefixComponent=prefix suffixComponent=suffix"),
      setText: (self, [text], run) => setText(run, self, text),
      setIcon: (self, args, run) => fillSlot(run, self, args, "prefix"),
      "setIconAfterText setDisableOnClick": noEffect,
    },
    CONTAINER,
  ),
  takes: { texts: "setText", part: "setIcon", listener: "addClickListener" },
  finish: (self) => {
    const [icon] = self.state.get("Icon") ? inSlot(self, "prefix") : [];
    if (self.state.get("IconAfterText") === true) icon?.attributes.set("slot", "suffix");
    if (icon && !self.text) self.themes.add("icon");
  },
};

const setIcon: Method = (self, [first, second], run) => {
  let name = first;
  if (first instanceof Constant)
    name = `${kebab(first.owner.replace(/Icon$/, ""))}:${kebab(first.name)}`;
  else if (typeof first === "string" && typeof second === "string") name = `${first}:${second}`;
  else if (typeof first === "string" && !first.includes(":")) name = `vaadin:${first}`;
  put(run, self.attributes, "icon", name);
  if (typeof name === "string" && !/^(vaadin|lumo):/.test(name))
    run.skip("Its icon is from a set that the preview lacks.");
};

const ICON = methods<Component>(
  {
    setIcon,
    setSrc: setImage,
    ...styles("color=fill"),
    setSize: (self, args, run) => {
      for (const name of ["setWidth", "setHeight"]) self.call(run, name, args);
    },
  },
  COMMON,
);

function inOrder(...names: string[]): Entry["takes"] {
  return (self, args, run) =>
    args.forEach((value, index) => self.call(run, names[index] ?? "", [value]));
}

export const CONTROLS: Record<string, Entry> = {
  Button: BUTTON,
  Icon: {
    tag: "vaadin-icon",
    methods: ICON,
    takes: (self, args, run) => {
      if (args.length > 0) setIcon(self, args, run);
    },
  },
  SvgIcon: { tag: "vaadin-icon", methods: ICON, takes: inOrder("setSrc") },
  Avatar: {
    tag: "vaadin-avatar",
    methods: methods<Component>(
      { ...properties("name abbreviation=abbr colorIndex"), setImage, setTooltipEnabled: noEffect },
      COMMON,
    ),
    takes: inOrder("setName", "setImage"),
  },
  Badge: {
    tag: "span",
    methods: methods<Component>(
      {
        setText: (self, [text], run) => setText(run, self, text),
        setIcon: (self, [icon], run) => {
          const drawn = insert(run, self, childFor(run, icon), 0);
          drawn.style.set("order", "-1").set("padding", "var(--lumo-space-xs)");
        },
        setContent: (self, [content], run) => void self.call(run, "add", [orUnknown(content)]),
      },
      CONTAINER,
    ),
    start: (self) => self.themes.add("badge"),
    takes: { texts: "setText", rest: "add" },
  },
  ProgressBar: {
    tag: "vaadin-progress-bar",
    methods: methods<Component>(properties("min max value indeterminate"), COMMON),
    takes: inOrder("setMin", "setMax", "setValue"),
  },
  Upload: {
    tag: "vaadin-upload",
    methods: methods<Component>(
      {
        ...properties("maxFiles"),
        ...slots("uploadButton=add-button dropLabel=drop-label dropLabelIcon=drop-label-icon"),
        setDropAllowed: (self, [allowed], run) =>
          put(run, self.properties, "nodrop", allowed === false),
        "setReceiver setUploadHandler setAcceptedFileTypes setMaxFileSize setAutoUpload setI18n":
          noEffect,
        "addSucceededListener addFinishedListener addStartedListener": listens("change"),
      },
      COMMON,
    ),
    takes: () => undefined,
  },
};
