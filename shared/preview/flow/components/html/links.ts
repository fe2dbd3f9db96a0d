import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { SERVER } from "../../../protocol/update";
import type { Component } from "../../core/component";
import * as names from "../../core/names";
import { attribute, component } from "../../core/tables";
import { choiceOf, choices, type Choice } from "../base/enums";
import { address, SOURCES } from "../base/addresses";
import { delegating, flag, forEach, optional } from "../base/members";
import { container, inHtml } from "./containers";

const inAttribute =
  (name: string) =>
  ({ self }: Call<Component>, value: string | null): void =>
    self.element.setAttribute(name, value);

function download({ self, machine }: Call<Component>, handler: Value, type: Choice | null): void {
  machine.invoke(self, "setHref", handler);
  self.element.setAttribute("download", type?.name !== "INLINE");
}

const ANCHOR = container("Anchor", "a", {
  implements: [names.FOCUSABLE],
  constructors: {
    ...forEach(SOURCES, (source) => delegating({ [`(${source}, String?)`]: "setHref setText" })),
    ...delegating({
      "(String?)": "setHref",
      "(String?, String?, AnchorTarget)": "setHref setText setTarget",
      "(String?, Component?...)": "setHref add",
    }),
    "(DownloadHandler?, AttachmentType, String)": (
      call,
      handler: Value,
      type: Choice,
      text: string,
    ) => {
      download(call, handler, type);
      call.self.element.setText(text);
    },
  },
  methods: {
    ...address("setHref|setUnsafeHref", (call: Call<Component>, href) => {
      call.self.element.setAttribute("href", href);
      if (href?.startsWith(SERVER)) call.self.element.setAttribute("router-ignore", true);
    }),
    ...optional("attribute", "Target"),
    ...flag("Download", "download"),
    ...flag("RouterIgnore", "router-ignore"),
    "setHref(DownloadHandler?, AttachmentType)": download,
    "getHref()": ({ self }) => self.element.getAttribute("href") ?? "",
    "removeHref()": ({ self }) => self.element.setAttribute("href", null),
    "setTarget(AnchorTargetValue)": ({ self }, target: Choice) =>
      self.element.setAttribute("target", target.data || null),
    "getTargetValue()": ({ self, machine }) =>
      choiceOf(machine, inHtml("AnchorTarget"), self.element.getAttribute("target") ?? ""),
  },
});

const IMAGE = container("Image", "img", {
  constructors: forEach(SOURCES, (source) =>
    delegating({ [`(${source}, String?)`]: "setSrc setAlt" }),
  ),
  methods: {
    ...address("setSrc", inAttribute("src")),
    ...optional("attribute", "Alt"),
    "getSrc()": ({ self }) => self.element.getAttribute("src") ?? "",
  },
});

const OBJECT = container("HtmlObject", "object", {
  constructors: forEach(SOURCES, (source) =>
    delegating({
      [`(${source}, Param...)`]: "setData add",
      [`(${source}, String, Param...)`]: "setData setType add",
    }),
  ),
  methods: {
    ...address("setData", inAttribute("data")),
    ...optional("attribute", "Type"),
    "getData()": ({ self }) => self.element.getAttribute("data") ?? "",
  },
});

export const LINKS: NativeClass[] = [
  ANCHOR,
  IMAGE,
  OBJECT,
  nativeClass(inHtml("AnchorTargetValue"), { kind: "interface" }),
  choices(
    inHtml("AnchorTarget"),
    "DEFAULT= SELF=_self BLANK=_blank PARENT=_parent TOP=_top",
    inHtml("AnchorTargetValue"),
  ),
  choices(inHtml("AttachmentType"), "DOWNLOAD INLINE"),
  component(inHtml("Param"), {
    tag: "param",
    extends: names.HTML_COMPONENT,
    constructors: delegating({ "()": "", "(String, String)": "setName setValue" }),
    methods: { ...attribute("Name"), ...optional("attribute", "Value") },
  }),
];
