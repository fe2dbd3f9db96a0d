import * as sass from "sass";
import { toFailure } from "../../../shared/errors/user-error";
import { extensionOf } from "../../../shared/files/paths";
import { nameOf, type ModuleFile } from "./module-file";
import { SourceError } from "./workshop";

export interface SassFiles {
  text: (file: ModuleFile) => Promise<string>;
  find: (address: string, from: ModuleFile, mayBePackage: boolean) => Promise<ModuleFile | null>;
}

function spellings(address: string): string[] {
  const partial = address.replace(/[^/]*$/, "_$&");
  if (/\.(s[ac]|c)ss$/.test(address)) return [address, partial];
  return [address, partial, `${address}/_index`, `${address}/index`].flatMap((stem) =>
    ["scss", "sass", "css"].map((extension) => `${stem}.${extension}`),
  );
}

function syntaxOf({ path }: ModuleFile): sass.Syntax {
  return extensionOf(path) === "sass" ? "indented" : extensionOf(path) === "css" ? "css" : "scss";
}

/** Sass gets addresses that are no paths, and this importer alone, so it cannot reach the disk. */
export async function compileSass(entry: ModuleFile, files: SassFiles): Promise<string> {
  const known = new Map<string, ModuleFile>();
  const urlOf = (file: ModuleFile): URL => {
    const url = new URL(`sheet:${encodeURIComponent(nameOf(file))}`);
    known.set(url.href, file);
    return url;
  };
  let cause: unknown;
  const importer: sass.Importer<"async"> = {
    async canonicalize(address, { containingUrl }) {
      const from = known.get(containingUrl?.href ?? "") ?? entry;
      const path = decodeURIComponent(address).replace(/^pkg:/, "");
      for (const mayBePackage of [false, true]) {
        for (const spelling of [...spellings(path), path]) {
          try {
            const found = await files.find(spelling, from, mayBePackage);
            if (found && /\.(s[ac]|c)ss$/.test(found.path)) return urlOf(found);
          } catch (error) {
            cause = error;
          }
        }
      }
      const { code, message } = toFailure(cause);
      throw new Error(code === "import-missing" || !cause ? `"${path}" is not found` : message);
    },
    async load(url) {
      const file = known.get(url.href);
      try {
        return file ? { contents: await files.text(file), syntax: syntaxOf(file) } : null;
      } catch (error) {
        throw (cause = error);
      }
    },
  };
  const source = await files.text(entry);
  try {
    const options = { url: urlOf(entry), syntax: syntaxOf(entry), logger: sass.Logger.silent };
    return (await sass.compileStringAsync(source, { ...options, importers: [importer] })).css;
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    const { url, start } = error.span;
    const code = /^(package|registry|disk|store|npm|file)-/.test(toFailure(cause).code)
      ? toFailure(cause).code
      : "script-syntax";
    const message = `Sass error: ${error.sassMessage.replace(/^Error: |\.$/g, "")}. Correct the style sheet.`;
    throw new SourceError(code, message, known.get(String(url)) ?? entry, start.line + 1);
  }
}
