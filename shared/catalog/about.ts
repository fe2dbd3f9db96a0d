import type { Annotation } from "../java/annotation";
import type { JavaType } from "../java/java-type";
import { classLiteralName, field, simpleName } from "../java/syntax";
import { Discovery } from "./discovery";
import type { Sources } from "./repository";
import type { About, Fact } from "./types";

const SHELL_INTERFACE = /(AppShell|Page)Configurator$/;
const SHELL_ANNOTATIONS = new Set(["Viewport", "BodySize", "Meta", "Inline", "PWA", "Push"]);

export function describeAbout(sources: Sources): About {
  const discovery = new Discovery(sources);
  const types = sources.java
    .mentioning(/(AppShell|Page)Configurator|[@.](No)?Theme\b/)
    .flatMap((path) => sources.java.file(path)?.allTypes() ?? []);
  const shells = types.filter((type) =>
    type.interfaceNames.some((name) => SHELL_INTERFACE.test(name)),
  );
  return { theme: themeOf(discovery, [...shells, ...types]), shell: shells.flatMap(shellFacts) };
}

function themeOf(discovery: Discovery, types: readonly JavaType[]): Fact {
  const [theme, none] = ["Theme", "NoTheme"].map((name) =>
    types.map((type) => discovery.own(type, name)).find(Boolean),
  );
  if (!theme) {
    return {
      label: "Theme",
      value: none ? "None" : "Lumo",
      at: none?.owner.at(none.annotation.node) ?? null,
    };
  }
  const { annotation, owner } = theme;
  const themeClass =
    classLiteralName(annotation.attribute("themeClass")) ??
    classLiteralName(annotation.attribute("value"));
  const name =
    discovery.constant(theme, "value") ??
    discovery.constant(theme, "themeFolder") ??
    simpleName(themeClass ?? "Lumo");
  const variant =
    discovery.constant(theme, "variant") ?? discovery.enumConstant(theme, "variant")?.toLowerCase();
  return {
    label: "Theme",
    value: variant ? `${name}, ${variant}` : String(name),
    at: owner.at(annotation.node),
  };
}

function shellFacts(shell: JavaType): Fact[] {
  return [
    { label: "App shell", value: shell.name, at: shell.location },
    ...shell.annotations
      .filter(({ name }) => SHELL_ANNOTATIONS.has(name))
      .map((annotation) => ({
        label: `@${annotation.name}`,
        value: argumentText(annotation),
        at: shell.at(annotation.node),
      })),
  ];
}

function argumentText(annotation: Annotation): string {
  const text = field(annotation.node, "arguments")?.text.slice(1, -1) ?? "";
  return text.replace(/\s+/g, " ").trim() || "On";
}
