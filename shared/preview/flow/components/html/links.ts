import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { SERVER } from "../../../protocol/update";
import type { Component } from "../../core/component";
import { nonNull } from "../../core/java-values";
import * as names from "../../core/names";
import { given } from "../../core/refusals";
import { component, described, setDescribed } from "../../core/tables";
import { address, SOURCES } from "../base/addresses";
import { choiceOf, choices, type Choice } from "../base/enums";
import { delegating, flag, forEach, keep, keptValue, optional, type Text } from "../base/members";
import { container, inHtml } from "./containers";

const inAttribute =
  (name: string) =>
  ({ self }: Call<Component>, value: string | null): void =>
    setDescribed(self.element, name, value);

function download({ self, machine }: Call<Component>, handler: Value, type: Choice | null): void {
  machine.invoke(self, "setHref", handler);
  self.element.setAttribute("download", type?.name !== "INLINE");
}

/** A disabled link has no address in the browser. */
function showHref(self: Component): void {
  const href = self.element.enabledInTree ? (keptValue(self, "Href") as string | null) : null;
  if (href !== null || !self.element.enabledInTree) self.element.setAttribute("href", href);
}

const ANCHOR = container("Anchor", "a", {
  implements: [names.FOCUSABLE],
  initialise: ({ self }) => void self.element.watch({ enabledChanged: () => showHref(self) }),
  constructors: {
    ...forEach(SOURCES, (source) => delegating({ [`(${source}, String?)`]: "setHref setText" })),
    ...delegating({
      "(String?)": "setHref",
      "(String?, Component?...)": "setHref add",
    }),
    "(String?, String?, AnchorTarget)": (
      { self, machine },
      href: Text,
      text: Text,
      target: Choice,
    ) => {
      machine.attempt(() => machine.invoke(self, "setHref", href));
      self.element.setText(text);
      machine.invoke(self, "setTarget", nonNull(target));
    },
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
      keep(call.self, "Href", given(href, "Href"));
      showHref(call.self);
      if (href?.startsWith(SERVER)) call.self.element.setAttribute("router-ignore", true);
    }),
    ...described("Target"),
    ...flag("Download", "download"),
    ...flag("RouterIgnore", "router-ignore"),
    "setHref(DownloadHandler?, AttachmentType)": download,
    "getHref()": ({ self }) => keptValue(self, "Href") ?? self.element.getAttribute("href") ?? "",
    "removeHref()": ({ self }) => {
      keep(self, "Href", null);
      self.element.setAttribute("href", null);
    },
    "setTarget(AnchorTargetValue)": ({ self }, target: Choice) =>
      self.element.setAttribute("target", nonNull(target).data || null),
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
  implements: [names.FOCUSABLE],
  constructors: forEach(SOURCES, (source) =>
    delegating({
      [`(${source}, Param...)`]: "setData add",
      [`(${source}, String, Param...)`]: "setData setType add",
    }),
  ),
  methods: {
    ...address("setData", inAttribute("data")),
    ...described("Type"),
    "getData()": ({ self }) => self.element.getAttribute("data") ?? "",
  },
});

/** Follows `Anchor` and `Image`, as in Flow 24.9 and 25.3. */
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
    methods: { ...described("Name", ""), ...described("Value") },
  }),
];
