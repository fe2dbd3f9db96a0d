import type { Call } from "../../language/library/native-class";
import { javaError } from "../../language/values/signals";
import { Unknown, type Value } from "../../language/values/value";
import { wholeText } from "../../libraries/io/sources";
import { Element } from "../dom/element";
import type { Component } from "../core/component";
import { bindElement } from "../core/declared-members";
import { plainValue } from "../core/json-values";
import { HAS_SIZE, inComponent } from "../core/names";
import { component } from "../core/tables";
import { isVoidTag, startTags } from "./markup";

/** Where the element that starts at the front of some markup ends: its content, then itself. */
function extentOf(markup: string, tag: string, from: number): [content: number, whole: number] {
  if (isVoidTag(tag)) return [from, from];
  let depth = 0;
  const edges = new RegExp(`<(/?)${tag.replaceAll(".", "\\.")}(?=[\\s/>])[^>]*>`, "gi");
  for (const { 0: edge, 1: closes, index } of markup.matchAll(edges)) {
    depth += closes ? -1 : 1;
    if (depth === 0) return [index, index + edge.length];
  }
  return [markup.length, markup.length];
}

function setHtml({ self, machine }: Call<Component>, given: string | Unknown | null): void {
  if (given instanceof Unknown) {
    if (!self.hasElement) bindElement(self, new Element(machine, "span"));
    return self.element.setText(given);
  }
  if (!given) throw javaError("IllegalArgumentException", "HTML cannot be null or empty");
  machine.step(given.length / 10);
  const markup = given.replace(/<!--.*?(-->|$)/gs, "");
  const [root] = startTags(markup);
  const [content, whole] = root ? extentOf(markup, root.tag, root.end) : [0, 0];
  if (!root || /<[a-z]/i.test(markup.slice(whole))) {
    const message = "HTML must contain exactly one top level element (ignoring text nodes).";
    throw javaError("IllegalArgumentException", message);
  }
  if (!self.hasElement) bindElement(self, new Element(machine, root.tag));
  const { element } = self;
  if (element.tag !== root.tag) {
    const message = `Existing root tag '${element.tag}' can't be changed to '${root.tag}'`;
    throw javaError("IllegalStateException", message);
  }
  for (const [name, value] of root.attributes) element.setAttribute(name.toLowerCase(), value);
  const inner = markup.slice(root.end, content);
  if (!isVoidTag(root.tag)) element.setProperty("innerHTML", inner);
}

function setSvg({ self }: Call<Component>, svg: string): void {
  self.element.setProperty("innerHTML", svg.slice(Math.max(svg.indexOf("<svg"), 0)));
}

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
