import { parse, type TomlValue } from "smol-toml";
import { isVaadinArtifact } from "./vaadin-artifacts";

type Entries = Map<string, TomlValue>;

/** One of Gradle's version catalogs. One that cannot be read is empty. */
export class VersionCatalog {
  private readonly root: TomlValue | undefined;

  constructor(toml: string) {
    try {
      this.root = parse(toml);
    } catch {
      this.root = undefined;
    }
  }

  get vaadinVersion(): string | undefined {
    const plugins = [...this.section("plugins").values()].map((plugin) =>
      typeof plugin === "string"
        ? plugin.replace(":", ":vaadin:")
        : `${textAt(plugin, "id")}:vaadin:${this.versionIn(plugin)}`,
    );
    const libraries = [...this.section("libraries").keys()].flatMap((it) => this.notations(it));
    const used = [...libraries, ...plugins]
      .map((notation) => notation.split(":"))
      .find(([group = "", name = "", version = ""]) => isVaadinArtifact(group, name, version));
    const named = [...this.section("versions").keys()].find((key) =>
      /^vaadin(\.?version)?$/i.test(key),
    );
    return used?.[2] ?? this.version(named ?? "");
  }

  version(alias: string): string | undefined {
    return richVersion(this.section("versions").get(dotted(alias)));
  }

  /** The `group:name:version` of what a script calls `libs.` and this alias. */
  notations(alias: string): string[] {
    const bundle = this.section("bundles").get(alias.replace(/^bundles\./, ""));
    const aliases = alias.startsWith("bundles.") && Array.isArray(bundle) ? bundle : [alias];
    return aliases.flatMap((each) => {
      const entry = typeof each === "string" && this.section("libraries").get(dotted(each));
      if (typeof entry !== "object") return typeof entry === "string" ? entry : [];
      const name = textAt(entry, "module") ?? `${textAt(entry, "group")}:${textAt(entry, "name")}`;
      return `${name}:${this.versionIn(entry)}`;
    });
  }

  private versionIn(entry: TomlValue): string {
    const version = entriesOf(entry).get("version");
    return this.version(textAt(version, "ref") ?? "") ?? richVersion(version) ?? "";
  }

  private section(name: string): Entries {
    return entriesOf(entriesOf(this.root).get(name));
  }
}

/** A script writes a dot for each of an alias's separators. */
function dotted(alias: string): string {
  return alias.replace(/[_-]/g, ".");
}

function entriesOf(value: TomlValue | undefined): Entries {
  const entries = typeof value === "object" ? Object.entries(value) : [];
  return new Map(entries.map(([key, each]) => [dotted(key), each as TomlValue]));
}

function textAt(value: TomlValue | undefined, key: string): string | undefined {
  const found = entriesOf(value).get(key);
  return typeof found === "string" ? found : undefined;
}

function richVersion(value: TomlValue | undefined): string | undefined {
  if (typeof value === "string") return value;
  return textAt(value, "prefer") ?? textAt(value, "strictly") ?? textAt(value, "require");
}
