import type { Application } from "../../application/application";
import { UNKNOWN_PROVIDER } from "../libraries/system/service-loader";

/**
 * The service files of all the class path's jars, merged by name as `ServiceLoader` reads them. An
 * export must not tell of other code, so they name only the classes that the program has.
 */
export async function serviceFiles(
  { repository: { java, files }, classPath }: Application,
  paths: readonly string[],
  sources: Readonly<Record<string, string>>,
): Promise<Record<string, string>> {
  const merged = new Map<string, string>();
  for (const path of paths) {
    const has = (binaryName: string): boolean =>
      Object.hasOwn(sources, java.pathOf(binaryName.replace(/\$.*/, ""), path) ?? "");
    const name = classPath.resources.nameOf(path) ?? "";
    const [, service] = /^META-INF\/services\/(.+)/.exec(name) ?? [];
    if (service === undefined || !has(service)) continue;
    const text = await files.text(path).catch(() => UNKNOWN_PROVIDER);
    const providers = text.replace(/#.*/g, "").match(/\S+/g) ?? [];
    const lines = providers.map((each) => `${has(each) ? each : UNKNOWN_PROVIDER}\n`);
    merged.set(name, (merged.get(name) ?? "") + lines.join(""));
  }
  return Object.fromEntries(merged);
}
