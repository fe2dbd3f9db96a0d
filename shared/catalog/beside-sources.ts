import type { DemoSource, RelatedFile } from "./types";

/** Related files are offered beside the declared sources, never mixed with them. */
export function besideSources(
  files: readonly RelatedFile[],
  sources: readonly DemoSource[],
): RelatedFile[] {
  return files.filter((file) => !sources.some((source) => source.path === file.path));
}
