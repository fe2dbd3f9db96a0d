import { applicationOf } from "../application/application";
import { DYNAMIC_THEME } from "../application/theme";
import type { Repository } from "../catalog/repository";
import { moduleAt } from "../catalog/variables";
import { moduleOf } from "../java/source-root";
import { versionParts } from "../pipeline/condition";
import type { DemoScripts, VaadinTheme } from "../scripts/types";

const COMMENT = /"(?:\\.|[^"\\\n])*"|(\/\*[^]*?(?:\*\/|$)|\/\/.*)/g;

/** The ways to ask for a theme: Flow's style sheets, its older annotation, and CommonsDemo's switch. */
const ASKS: [VaadinTheme, RegExp][] = [
  ["aura", /\bAura\s*\.\s*STYLESHEET\b|aura\/aura\.css|\bDynamicTheme\s*\.\s*AURA\s*\.\s*init/],
  ["lumo", /\bLumo\s*\.\s*STYLESHEET\b|lumo\/lumo\.css|\bDynamicTheme\s*\.\s*LUMO\s*\.\s*init/],
  ["lumo", /@(?:[\w.]+\.)?Theme\b/],
];

export function withoutComments(java: string): string {
  return java.replace(COMMENT, (all, comment?: string) => (comment ? " " : all));
}

/** Vaadin 25 loads Aura by itself only in an application that has no app shell. */
export async function vaadinThemeOf(repository: Repository, module: string): Promise<VaadinTheme> {
  const { classPath, startUp } = await applicationOf(repository, module);
  const askedIn = (paths: readonly string[]): VaadinTheme | undefined => {
    const texts = paths.map((path) => withoutComments(repository.java.text(path) ?? ""));
    return ASKS.find(([, way]) => texts.some((text) => way.test(text)))?.[0];
  };
  const shells = startUp.withRole("app-shell").map(({ file }) => file.path);
  const path = classPath.resources.find(DYNAMIC_THEME);
  const settings = path ? await repository.files.text(path).catch(() => "") : "";
  const dynamic = /^\s*theme\s*[=:\s]\s*(lumo|aura|base)\s*$/im.exec(settings)?.[1];
  return (
    askedIn(shells) ??
    (dynamic?.toLowerCase() as VaadinTheme | undefined) ??
    askedIn(
      classPath
        .sourcesWith(/STYLESHEET|(aura|lumo)\.css/)
        .filter((each) => moduleOf(each) === module),
    ) ??
    (shells.length > 0 ? "base" : "aura")
  );
}

export function lookOf(
  repository: Repository,
  module: string,
  theme: VaadinTheme = "aura",
): Pick<DemoScripts, "look" | "otherVersion"> {
  const version = moduleAt(repository.catalog, module)?.vaadinVersion ?? null;
  const [major = 24] = versionParts(version ?? "");
  return {
    look: major >= 25 ? { vaadin: 25, theme } : { vaadin: 24, theme: "lumo" },
    otherVersion: major === 24 || major === 25 ? null : version,
  };
}
