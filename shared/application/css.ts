import { parse, type AtRule, type Root } from "postcss";
import parseValue, { type Node } from "postcss-value-parser";

/** An address in a style sheet. */
export interface CssLink {
  address: string;
  /** Puts another address in its place. */
  replace(address: string): void;
}

export interface CssImport {
  address: string;
  rule: AtRule;
  /** The heads of the rules that its conditions stand for, outermost first. */
  conditions: { name: string; params: string }[];
}

export interface ParsedCss {
  root: Root;
  imports: CssImport[];
  links: CssLink[];
}

/** Null for a sheet with a syntax error, of which a browser may still make some sense. */
export function parseCss(text: string): ParsedCss | null {
  try {
    // A sheet's source map is a file that it names, which is not to be read.
    const root = parse(text, { map: false });
    return { root, imports: importsIn(root), links: linksIn(root) };
  } catch {
    return null;
  }
}

function importsIn(root: Root): CssImport[] {
  const imports: CssImport[] = [];
  root.walkAtRules(/^import$/i, (rule) => {
    const [first, ...rest] = parseValue(rule.params).nodes;
    const address = first?.type === "function" ? first.nodes[0]?.value : first?.value;
    if (address)
      imports.push({ address: unescaped(address), rule, conditions: conditionsOf(rest) });
  });
  return imports;
}

function conditionsOf(nodes: readonly Node[]): CssImport["conditions"] {
  const inside = (name: string): string | undefined => {
    const node = nodes.find(({ value }) => value === name);
    return node && (node.type === "function" ? parseValue.stringify(node.nodes) : "");
  };
  const [layer, supports] = [inside("layer"), inside("supports")];
  const media = parseValue
    .stringify(nodes.filter(({ value }) => value !== "layer" && value !== "supports"))
    .trim();
  return [
    ...(supports ? [{ name: "supports", params: `(${supports})` }] : []),
    ...(media ? [{ name: "media", params: media }] : []),
    ...(layer === undefined ? [] : [{ name: "layer", params: layer }]),
  ];
}

function linksIn(root: Root): CssLink[] {
  const links: CssLink[] = [];
  root.walkDecls((declaration) => {
    if (!/url\(|image-set\(/i.test(declaration.value)) return;
    const value = parseValue(declaration.value);
    value.walk((node) => {
      if (node.type !== "function") return;
      const targets = /^url$/i.test(node.value)
        ? node.nodes.slice(0, 1)
        : node.nodes.filter(({ type }) => type === "string" && /image-set$/i.test(node.value));
      for (const target of targets) {
        const replace = (address: string): void => {
          Object.assign(target, {
            type: "string",
            quote: '"',
            value: address.replace(/["\\]/g, "\\$&"),
          });
          declaration.value = parseValue.stringify(value.nodes);
        };
        links.push({ address: unescaped(target.value), replace });
      }
    });
  });
  return links;
}

function unescaped(address: string): string {
  return address.replace(/\\([^\da-f])/gi, "$1");
}
