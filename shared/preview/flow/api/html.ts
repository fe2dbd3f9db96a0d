import { defaultTreeAdapter, html, parseFragment, serialize } from "parse5";
import type { Call } from "../../language/library/native-class";
import { javaError } from "../../language/values/signals";
import { Unknown, type Value } from "../../language/values/value";
import { wholeText } from "../../libraries/io/sources";
import type { Component } from "../core/component";
import { bindElement } from "../core/declared-members";
import { plainValue } from "../core/json-values";
import { HAS_SIZE, inComponent } from "../core/names";
import { refuse } from "../core/refusals";
import { component } from "../core/tables";
import { Element } from "../dom/element";

function setHtml({ self, machine }: Call<Component>, markup: string | Unknown | null): void {
  if (markup instanceof Unknown) {
    if (!self.hasElement) bindElement(self, new Element(machine, "span"));
    return self.element.setText(markup);
  }
  if (!markup) refuse("HTML cannot be null or empty");
  machine.step(markup.length / 10);
  const body = defaultTreeAdapter.createElement("body", html.NS.HTML, []);
  const [root, other] = parseFragment(body, markup, {}).childNodes.filter(
    (node) => "tagName" in node,
  );
  if (!root || other)
    refuse("HTML must contain exactly one top level element (ignoring text nodes).");
  const tag = root.tagName.toLowerCase();
  if (!self.hasElement) bindElement(self, new Element(machine, tag));
  const { element } = self;
  if (element.tag !== tag) {
    const message = `Existing root tag '${element.tag}' can't be changed to '${tag}'`;
    throw javaError("IllegalStateException", message);
  }
  for (const { name, value } of root.attrs) element.setAttribute(name.toLowerCase(), value);
  element.setProperty("innerHTML", serialize(root) || undefined);
}

function setSvg({ self }: Call<Component>, svg: string | null): void {
  if (svg && !svg.includes("<svg")) refuse("The content doesn't seem to contain SVG");
  self.element.setProperty("innerHTML", svg?.slice(svg.indexOf("<svg")) ?? "");
}

/** Follows `Html`, as in Flow 24.9 and 25.3. */
export const HTML_CLASSES = [
  component(inComponent("Html"), {
    constructors: {
      "(String?)": setHtml,
      "(InputStream)": (call, stream: Value) => setHtml(call, wholeText(call.machine, stream)),
    },
    methods: {
      "setHtmlContent(String?)": setHtml,
      "String getInnerHtml()": ({ self }) =>
        plainValue("String", self.element.getProperty("innerHTML") ?? ""),
    },
  }),
  component(inComponent("Svg"), {
    tag: "div",
    implements: [HAS_SIZE],
    constructors: {
      "()": () => {},
      "(String)": setSvg,
      "(InputStream)": (call, stream: Value) => setSvg(call, wholeText(call.machine, stream)),
    },
    methods: {
      "setSvg(String)": setSvg,
      "setSvg(InputStream)": (call, stream: Value) => setSvg(call, wholeText(call.machine, stream)),
    },
  }),
];
