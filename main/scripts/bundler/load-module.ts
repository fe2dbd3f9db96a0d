import type { Loader } from "esbuild";
import { extensionOf } from "../../../shared/files/paths";
import type { ModuleFile } from "./module-file";
import { styleModule } from "./stand-ins";
import { bundleStyles, isStyleSheet } from "./styles";
import type { Workshop } from "./workshop";

/** How a file is imported: as usual, or with one of Vite's `?raw`, `?url` and `?inline`. */
export type Form = "" | "raw" | "url" | "inline";

const CODE: Readonly<Record<string, Loader>> = {
  js: "js",
  mjs: "js",
  cjs: "js",
  jsx: "jsx",
  ts: "ts",
  mts: "ts",
  cts: "ts",
  tsx: "tsx",
  json: "json",
  html: "text",
  txt: "text",
};

export function splitForm(specifier: string): { path: string; form: Form } {
  const [, path = "", query = ""] = /^([^?]*)(.*)$/s.exec(specifier) ?? [];
  return { path, form: (/[?&](raw|url|inline)\b/.exec(query)?.[1] ?? "") as Form };
}

export async function loadModule(
  workshop: Workshop,
  file: ModuleFile,
  form: Form,
): Promise<{ contents: string | Uint8Array; loader: Loader }> {
  const extension = extensionOf(file.path);
  if (form === "raw") return { contents: await workshop.text(file), loader: "text" };
  if (form !== "url" && isStyleSheet(file.path)) {
    return { contents: styleModule(await bundleStyles(workshop, file), form === ""), loader: "js" };
  }
  const loader = form === "" && Object.hasOwn(CODE, extension) ? CODE[extension] : undefined;
  return loader
    ? { contents: await workshop.text(file), loader }
    : { contents: await workshop.bytes(file), loader: "dataurl" };
}
