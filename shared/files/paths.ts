// Paths inside a repository are relative to its root and use "/" on every system.

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function extensionOf(path: string): string {
  const name = fileName(path);
  const dot = name.lastIndexOf(".");
  return dot < 0 ? "" : name.slice(dot + 1).toLowerCase();
}

/** Joins and normalises. Gives null for a path that leaves the repository. */
export function joinInside(...parts: readonly string[]): string | null {
  const joined = parts.join("/");
  if (!/\\|(^|\/)\.{0,2}(\/|$)/.test(joined)) return joined;
  const segments: string[] = [];
  for (const segment of joined.split(/[\\/]/)) {
    if (segment === "..") {
      if (segments.pop() === undefined) return null;
    } else if (segment !== "" && segment !== ".") {
      segments.push(segment);
    }
  }
  return segments.join("/");
}
