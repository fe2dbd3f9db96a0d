const SOURCE_ROOT = /(?:^|\/)src\/(?:test|main)\/java\//;

export function isJavaSource(path: string): boolean {
  return path.endsWith(".java") && SOURCE_ROOT.test(path);
}

/** The folder of the Maven or Gradle module that holds a Java source; empty for the root. */
export function moduleOf(path: string): string {
  return path.slice(0, Math.max(0, path.search(SOURCE_ROOT)));
}

/** The class that a Java source declares if it lies where its package says. */
export function classNameOf(path: string): string {
  const root = SOURCE_ROOT.exec(path);
  const start = root ? root.index + root[0].length : 0;
  return path.slice(start, -".java".length).replaceAll("/", ".");
}
