import type { ElementApi, ScriptFeature } from "./types";

/** Those of Vaadin's themes, and private ones. */
const NOT_ITS_OWN = /^--(?:_|(?:lumo|aura|material|vaadin)-)/;
const DOC_TAG =
  /@(slot|csspart|part|cssprop(?:erty)?)\b[ \t]*(?:\{[^}\n]*\}[ \t]*)?\[?((?!- )[\w-]*)(?:=[^\]\n]*)?\]?[ \t]*(?:[-:][ \t]+)?(.*)/g;

/** The slots, parts and custom properties that a component's scripts and style sheets spell out. */
export function elementApi(texts: readonly string[]): ElementApi {
  const [slots, parts, properties] = [1, 2, 3].map(() => new Map<string, string>()) as [
    Map<string, string>,
    Map<string, string>,
    Map<string, string>,
  ];
  for (const text of texts) {
    const code = text.replace(/^\s*(?:\/\/|\*|\/\*).*/gm, "");
    for (const [, attributes = ""] of code.matchAll(/<slot\b([^<>]{0,500})/g)) {
      const name = /\bname=["']?([^"'\s]*)/.exec(attributes)?.[1] ?? "";
      if (!name.includes("$")) slots.set(name, "");
    }
    const partLists = /(?:\spart=|setAttribute\(\s*["']part["'],\s*)["']([^"']{0,500})["']/g;
    for (const [, names = ""] of code.matchAll(partLists))
      for (const name of names.split("${")[0]?.match(/[\w-]*\w(?=\s|$)/g) ?? [])
        parts.set(name, "");
    for (const [, name = ""] of code.matchAll(/var\(\s*(--[\w-]+)\s*[,)]/g))
      if (!NOT_ITS_OWN.test(name)) properties.set(name, "");
  }
  for (const [, tag = "", name = "", doc = ""] of texts.join("\n").matchAll(DOC_TAG)) {
    const features = tag === "slot" ? slots : tag.endsWith("part") ? parts : properties;
    if (name || tag === "slot") features.set(name, doc.replace(/\*\/.*/, "").trim());
  }
  return { slots: listed(slots), parts: listed(parts), properties: listed(properties) };
}

function listed(features: ReadonlyMap<string, string>): ScriptFeature[] {
  return [...features]
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, doc]) => ({ name, doc }));
}
