import type { Statement } from "./gradle-script";
import type { VersionCatalog } from "./version-catalog";

export interface GradleDependency {
  /** `group:name`, then the version and the classifier if they are given. */
  notation: string;
  kind: "library" | "platform" | "project";
  /** A project that depends on this one gets it too. */
  isPassedOn: boolean;
  /** Each is `group:name`, where a part may be `*`. */
  exclusions: string[];
}

/** What the reader of dependencies needs of a build. */
export interface GradleNames {
  /** The value of a literal or a variable. */
  valueOf(expression: string): string | undefined;
  catalogs: readonly VersionCatalog[];
}

const CONFIGURATION =
  /^(api|compile|mavenBom|(?:test)?(?:implementation|compileOnly(?:Api)?|runtimeOnly)|testCompile|provided(?:Compile|Runtime)|developmentOnly)\b(.*)/i;
const SPRING_BOOT = /\bid\s*\(?\s*["']org\.springframework\.boot["']\s*\)?\s*\.?version\s*\(?(.*)/;

/** The coordinates that a module's scripts declare. What a script would compute is not seen. */
export function gradleDependencies(
  statements: readonly Statement[],
  names: GradleNames,
): GradleDependency[] {
  const found: GradleDependency[] = [];
  let last: GradleDependency[] = [];
  for (const { blocks, text } of statements) {
    if (/\b(buildscript|constraints)\b/.test(blocks)) continue;
    if (/^exclude\b/.test(text) && /\bdependencies\b/.test(blocks)) {
      const [group = "*", name = "*"] = ["group", "module"].map((key) => named(text, key, names));
      for (const { exclusions } of last) exclusions.push(`${group}:${name}`);
    }
    const boot = names.valueOf(SPRING_BOOT.exec(text)?.[1] ?? "");
    if (boot) found.push(platform(`org.springframework.boot:spring-boot-dependencies:${boot}`));
    const [, configuration, rest = ""] = CONFIGURATION.exec(text) ?? [];
    if (!configuration || !/\b(dependencies|imports)\b/.test(blocks)) continue;
    const project = /\bproject\s*\(\s*(?:path\s*[:=]\s*)?["']([^"']+)/.exec(rest)?.[1];
    const isPlatform = configuration === "mavenBom" || /\b(enforcedP|p)latform\s*\(/.test(rest);
    last = (project ? [project] : notationsIn(rest, names)).map((notation) => ({
      notation,
      kind: project ? "project" : isPlatform ? "platform" : "library",
      isPassedOn: /^(api|compile|implementation|runtimeOnly)$/.test(configuration),
      exclusions: [],
    }));
    found.push(...last);
  }
  return found;
}

/** The addresses in `repositories { maven { … } }`. */
export function gradleRepositories(statements: readonly Statement[]): string[] {
  return statements
    .filter(({ blocks }) => /\brepositories\b/.test(blocks))
    .filter(({ blocks }) => !/\b(buildscript|pluginManagement|publishing)\b/.test(blocks))
    .flatMap(
      ({ text }) => /^(?:maven|url|setUrl)\b.*?["'](https?:[^"'$]+)["']/.exec(text)?.[1] ?? [],
    );
}

function platform(notation: string): GradleDependency {
  return { notation, kind: "platform", isPassedOn: true, exclusions: [] };
}

function named(text: string, key: string, names: GradleNames): string | undefined {
  const written = new RegExp(String.raw`\b${key}\s*[:=]\s*([^,)]+)`).exec(text)?.[1];
  return written && names.valueOf(written);
}

function notationsIn(text: string, names: GradleNames): string[] {
  if (/\bname\s*[:=]/.test(text)) {
    const parts = ["group", "name", "version", "classifier"].map((key) => named(text, key, names));
    return [parts.map((part) => part ?? "").join(":")];
  }
  const aliases = Array.from(text.matchAll(/\blibs\.([\w.]+)/g), ([, alias = ""]) => alias);
  const fromCatalogs = aliases.flatMap(
    (alias) => names.catalogs.map((each) => each.notations(alias)).find((it) => it[0]) ?? [],
  );
  const filled = text
    .replace(/\$\{([^}]*)\}|\$(\w+)/g, (whole, inBraces?: string, bare?: string) => {
      const expression = inBraces ?? bare ?? "";
      const alias = /\blibs\.versions\.([\w.]+?)(\.get\(\))?$/.exec(expression)?.[1] ?? "";
      const version = names.catalogs.map((each) => each.version(alias)).find(Boolean);
      return version ?? names.valueOf(expression) ?? `\${${whole.replace(/\W/g, "")}}`;
    })
    .replace(/:(["'])\s*\+\s*([\w.]+)/g, (_, quote: string, name: string) => {
      return `:${names.valueOf(name) ?? `\${${name}}`}${quote}`;
    });
  const literals = filled.matchAll(/["']([\w.-]+:[\w.-]+(?::[^"'@]*)?)(?:@\w+)?["']/g);
  return [...fromCatalogs, ...Array.from(literals, ([, notation = ""]) => notation)];
}
