import type { Repository } from "../catalog/repository";
import { moduleAt } from "../catalog/variables";
import { moduleOf } from "../java/source-root";
import { versionParts } from "../pipeline/condition";
import type { DemoScripts, VaadinTheme } from "../scripts/types";

const SHELL = /\bimplements\b[^{;]{0,500}\bAppShellConfigurator\b/;
const COMMENT = /"(?:\\.|[^"\\\n])*"|(\/\*[^]*?(?:\*\/|$)|\/\/.*)/g;

/** The ways to ask for a theme: Flow's style sheets, its older annotation, and CommonsDemo's switch. */
const ASKS: [VaadinTheme, RegExp][] = [
  ["aura", /\bAura\s*\.\s*STYLESHEET\b|aura\/aura\.css|\bDynamicTheme\s*\.\s*AURA\s*\.\s*init/],
  ["lumo", /\bLumo\s*\.\s*STYLESHEET\b|lumo\/lumo\.css|\bDynamicTheme\s*\.\s*LUMO\s*\.\s*init/],
  ["lumo", /@(?:[\w.]+\.)?Theme\b/],
];

const themeFiles = new WeakMap<Repository["java"], string[]>();

export function withoutComments(java: string): string {
  return java.replace(COMMENT, (all, comment?: string) => (comment ? " " : all));
}

/** Vaadin 25 loads Aura by itself only in an application that has no app shell. */
function themeOf({ java }: Repository, module: string): VaadinTheme {
  const paths =
    themeFiles.get(java) ?? java.mentioning(/AppShellConfigurator|STYLESHEET|(aura|lumo)\.css/);
  themeFiles.set(java, paths);
  const texts = paths
    .filter((path) => moduleOf(path) === module)
    .map((path) => withoutComments(java.text(path) ?? ""));
  const shells = texts.filter((text) => SHELL.test(text));
  for (const candidates of [shells, texts]) {
    const asked = ASKS.find(([, way]) => candidates.some((text) => way.test(text)));
    if (asked) return asked[0];
  }
  return shells.length > 0 ? "base" : "aura";
}

export function lookOf(
  repository: Repository,
  module: string,
): Pick<DemoScripts, "look" | "otherVersion"> {
  const version = moduleAt(repository.catalog, module)?.vaadinVersion ?? null;
  const [major = 24] = versionParts(version ?? "");
  return {
    look:
      major >= 25
        ? { vaadin: 25, theme: themeOf(repository, module) }
        : { vaadin: 24, theme: "lumo" },
    otherVersion: major === 24 || major === 25 ? null : version,
  };
}
