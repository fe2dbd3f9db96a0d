import type { Loader } from "esbuild";
import { UserError } from "../../../shared/errors/user-error";
import { extensionOf } from "../../../shared/files/paths";
import type { ModuleFile } from "./module-file";
import { scriptUrlModule, styleModule, workerModule } from "./stand-ins";
import { bundleStyles, isStyleSheet } from "./styles";
import { parseSource, withoutSourceMap } from "./syntax";
import { MAY_HAVE_VITE_SYNTAX, withoutViteSyntax } from "./vite-syntax";
import type { Workshop } from "./workshop";

/** How a file is imported: as usual, or with one of Vite's queries. */
export type Form = "" | "raw" | "url" | "inline" | "worker" | "sharedworker" | "worker&url";

export interface Loaded {
  contents: string | Uint8Array;
  loader: Loader;
  /** A script as it was written. */
  source?: { text: string; loader: Loader };
  /** For each line of `contents`, its line in `source`, if those differ. Both count from 0. */
  lines?: number[];
}

const SCRIPTS: Readonly<Record<string, Loader>> = {
  js: "js",
  mjs: "js",
  cjs: "js",
  jsx: "jsx",
  ts: "ts",
  mts: "ts",
  cts: "ts",
  tsx: "tsx",
};
const TEXTS: Readonly<Record<string, Loader>> = { json: "json", html: "text", txt: "text" };
const NEEDS_A_COMPILER = /^(less|styl|stylus|vue|svelte)$/;

export function splitForm(specifier: string): { path: string; form: Form } {
  const [, path = "", query = ""] = /^([^?]*)(.*)$/s.exec(specifier) ?? [];
  const asked = new URLSearchParams(query);
  const form = (["worker", "sharedworker", "raw", "url", "inline"] as const).find((each) =>
    asked.has(each),
  );
  return { path, form: form?.endsWith("worker") && asked.has("url") ? "worker&url" : (form ?? "") };
}

export async function loadModule(
  workshop: Workshop,
  file: ModuleFile,
  form: Form,
  bundleWorker: (file: ModuleFile) => Promise<string | null>,
): Promise<Loaded> {
  const extension = extensionOf(file.path);
  const script = Object.hasOwn(SCRIPTS, extension) ? SCRIPTS[extension] : undefined;
  if (form === "raw") return { contents: await workshop.text(file), loader: "text" };
  if (form.includes("worker")) {
    const code = await bundleWorker(file);
    const kind = form === "worker" ? "Worker" : "SharedWorker";
    return {
      contents: form === "worker&url" ? scriptUrlModule(code) : workerModule(kind, code),
      loader: "js",
    };
  }
  if (NEEDS_A_COMPILER.test(extension))
    throw new UserError(
      "bundler-limit",
      `Preview has no compiler for .${extension} files. Live mode runs this.`,
    );
  if (isStyleSheet(file.path)) {
    const css = await bundleStyles(workshop, file);
    return form === "url"
      ? { contents: `data:text/css;charset=utf-8,${encodeURIComponent(css)}`, loader: "text" }
      : { contents: styleModule(css, form === ""), loader: "js" };
  }
  if (script && form === "url")
    return { contents: scriptUrlModule(await workshop.text(file)), loader: "js" };
  if (script) return loadScript(workshop, file, script);
  const loader = form === "" && Object.hasOwn(TEXTS, extension) ? TEXTS[extension] : undefined;
  return loader
    ? { contents: await workshop.text(file), loader }
    : { contents: await workshop.bytes(file), loader: "dataurl" };
}

async function loadScript(workshop: Workshop, file: ModuleFile, loader: Loader): Promise<Loaded> {
  const text = await workshop.text(file);
  const source = { text, loader };
  const parsed =
    MAY_HAVE_VITE_SYNTAX.test(text) && (await parseSource(workshop.build, text, loader));
  if (!parsed) return { contents: withoutSourceMap(text), loader, source };
  const contents = withoutSourceMap(await withoutViteSyntax(workshop, file, parsed));
  return { contents, loader: "js", source, lines: parsed.lines };
}
