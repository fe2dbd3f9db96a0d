import type { JavaIndex } from "../java/java-index";
import { argumentsOf } from "../java/syntax";
import { libraryOf } from "../maven/library";
import { mentionsOf } from "./mentions";
import { HOLE, matches } from "./name-pattern";
import { StringFlow } from "./string-flow";

const SETTINGS =
  /(^|\/)((application|bootstrap)(-[\w.-]+)?\.(properties|ya?ml)|microprofile-config\.properties)$/;

/** What an application reads by itself. An earlier file wins. */
export const USUAL_SETTINGS = [
  ...["config/", ""].flatMap((folder) =>
    ["properties", "yml", "yaml"].map((extension) => `${folder}application.${extension}`),
  ),
  "META-INF/microprofile-config.properties",
];

const GETTERS = [
  "getProperty",
  "getRequiredProperty",
  "containsProperty",
  "getString",
  "getValue",
  "getOptionalValue",
];
const TAKES_SETTINGS = [
  "Environment",
  "Properties",
  "ResourceBundle",
  "PropertyResolver",
  "Config",
  "ConfigProvider",
];
const PLACEHOLDER = /\$\{([^{}:$]+)/g;

/** Whether a resource is `application.properties` or of its kin, which often hold secrets. */
export function isSettings(name: string): boolean {
  return SETTINGS.test(name);
}

export function placeholdersIn(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, key = ""]) => key);
}

/** Spring takes `first-name`, `first_name` and `firstName` for one key. */
export function relaxed(key: string): string {
  return key.replace(/[-_]/g, "").toLowerCase();
}

/** The keys of an application's settings that some Java names. */
export class NamedKeys {
  private readonly patterns = new Set<string>();

  constructor(java: JavaIndex, paths: readonly string[]) {
    // A library reaches the application's settings through Spring, and names the keys on the spot.
    const own = paths.filter((path) => !libraryOf(path));
    for (const path of paths) {
      const { words, strings } = mentionsOf(java, path);
      const asks = libraryOf(path)
        ? words.has("Environment")
        : TAKES_SETTINGS.some((word) => words.has(word));
      const keys = [
        ...(words.has("Value") ? strings.flatMap(placeholdersIn) : []),
        ...(asks ? askedFor(java, path, [path, ...own]) : []),
        ...(words.has("MessageSource") ? ["spring.messages.basename"] : []),
        ...(words.has("Profile") ? ["spring.profiles.active"] : []),
        ...(words.has("ConfigProperty") ? strings : []),
        ...(words.has("ConfigurationProperties") ? boundBy(java, path) : []),
      ];
      // A key that is all hole names none.
      for (const key of keys) if (!key.startsWith(HOLE)) this.patterns.add(relaxed(key));
    }
  }

  get isEmpty(): boolean {
    return this.patterns.size === 0;
  }

  has(key: string): boolean {
    const name = relaxed(key).replace(/\[\d+\]$/, "");
    return [...this.patterns].some((pattern) => matches(pattern, name));
  }
}

function askedFor(java: JavaIndex, path: string, paths: readonly string[]): string[] {
  const { words } = mentionsOf(java, path);
  const flow = new StringFlow(java, paths);
  return GETTERS.filter((getter) => words.has(getter))
    .flatMap((getter) => (java.file(path)?.types ?? []).flatMap((type) => type.calls(getter)))
    .flatMap((call) => flow.textsOf(argumentsOf(call)[0], path));
}

/** Of the keys behind a class's prefix, only those that it has a member for. */
function boundBy(java: JavaIndex, path: string): string[] {
  const prefixes = Array.from(
    (java.text(path) ?? "").matchAll(/@ConfigurationProperties\s*\([^")]*"([^"]+)"/g),
    ([, prefix]) => prefix,
  );
  const names = [...mentionsOf(java, path).words].filter((word) => /^[a-z]/.test(word));
  return prefixes.flatMap((prefix) =>
    names.flatMap((name) => ["", `.${HOLE}`, `[${HOLE}`].map((rest) => `${prefix}.${name}${rest}`)),
  );
}
