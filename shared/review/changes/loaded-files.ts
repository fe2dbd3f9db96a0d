import type { RepositoryFiles } from "../../catalog/repository-files";
import { extensionOf, fileName, folderOf, joinInside } from "../../files/paths";

const RESOURCE_ROOT = /(?:^|\/)(?:src\/(?:test|main)\/(?:resources|webapp|frontend)|frontend)\//;
const SCRIPT_ENDINGS = [".ts", ".js", ".tsx", ".jsx", "/index.ts", "/index.js"];
const ADDRESS = /["'`(]\s*([^"'`()\s]{2,300})\s*(?=["'`)])/g;
const NAMES_FILES = new Set(["js", "mjs", "jsx", "ts", "tsx", "css", "scss", "html", "svg"]);

/** Finds the scripts, styles, pictures and data that a text in the repository names. */
export class LoadedFiles {
  private readonly resources: string[];
  private readonly byStart = new Map<string, string[]>();

  constructor(private readonly files: RepositoryFiles) {
    this.resources = files.paths.filter((path) => RESOURCE_ROOT.test(path));
  }

  /** The files that a string in the file `from` could stand for. */
  named(text: string, from: string): string[] {
    if (text.length > 300) return addressesIn(text).flatMap((inner) => this.whole(inner, from));
    // The rest is added or filled in, as in `"flags/" + code + ".png"`.
    const start = /^([^\s%{]{3,}[/_-])(?:$|%|\{)/.exec(text)?.[1];
    if (start) return nearest(this.startingWith(bare(start)), from);
    if (!/[./]/.test(text)) return [];
    return [text, ...addressesIn(text)].flatMap((address) => this.whole(address, from));
  }

  theme(name: string, from: string): string[] {
    return nearest(this.startingWith(`themes/${name}/`), from);
  }

  /** What a script or a style sheet imports or points at. */
  async addressesOf(path: string): Promise<string[]> {
    if (!NAMES_FILES.has(extensionOf(path))) return [];
    return addressesIn(await this.files.text(path).catch(() => ""));
  }

  private whole(address: string, from: string): string[] {
    const plain = address.replace(/[?#].*/s, "");
    if (plain.endsWith(".java") || !/[./]/.test(plain)) return [];
    // The bundler finds a TypeScript file by its JavaScript name, and either with no extension.
    const stem = plain.endsWith(".js") ? plain.slice(0, -".js".length) : plain;
    const spellings = [plain, ...SCRIPT_ENDINGS.map((ending) => stem + ending)];
    for (const spelling of spellings) {
      const namesakes = this.files.named(fileName(spelling));
      if (namesakes.length === 0) continue;
      const beside = joinInside(folderOf(from), spelling);
      if (beside !== null && namesakes.includes(beside)) return [beside];
      const ending = `/${bare(spelling)}`;
      const found = namesakes.filter(
        (path) => `/${path}`.endsWith(ending) && RESOURCE_ROOT.test(path),
      );
      if (found.length > 0) return nearest(found, from);
    }
    return [];
  }

  private startingWith(start: string): string[] {
    const found =
      this.byStart.get(start) ??
      this.resources.filter(
        (path) => start !== "" && path.includes(`/${start}`, path.search(RESOURCE_ROOT) + 8),
      );
    this.byStart.set(start, found);
    return found;
  }
}

function addressesIn(text: string): string[] {
  if (!/["'`(]/.test(text)) return [];
  return [...new Set(Array.from(text.matchAll(ADDRESS), ([, address = ""]) => address))];
}

/** Without what says where to start looking. */
function bare(address: string): string {
  return address.replace(
    /^(?:(?:context|frontend|base):\/\/|classpath:|[Ff]rontend\/|\.{0,2}\/)+/,
    "",
  );
}

/** Those of `from`'s own module, if it has any. */
function nearest(paths: string[], from: string): string[] {
  const moduleOf = (path: string): string => path.replace(/(^|\/)(src|frontend)\/.*/s, "");
  const own = paths.filter((path) => moduleOf(path) === moduleOf(from));
  return own.length > 0 ? own : paths;
}
