export interface TreeEntry {
  kind: "folder" | "file" | "executable" | "link" | "submodule";
  id: string;
}

export type Tree = ReadonlyMap<string, TreeEntry>;

const KINDS: Record<number, TreeEntry["kind"]> = {
  0o040000: "folder",
  0o120000: "link",
  0o160000: "submodule",
};

/** Names that git can store but refuses to check out. */
const FORBIDDEN_NAME = /^(\.{0,2}|\.git)$|\//i;

/** A tree object is a run of "MODE NAME\0" and a binary object id. */
export function parseTree(bytes: Buffer, idBytes: number): Tree {
  const entries = new Map<string, TreeEntry>();
  for (let at = 0; at < bytes.length;) {
    const space = bytes.indexOf(32, at);
    const end = bytes.indexOf(0, space);
    if (space < 0 || end < 0 || end + idBytes >= bytes.length) break;
    const mode = parseInt(bytes.toString("latin1", at, space), 8);
    const name = bytes.toString("utf8", space + 1, end);
    at = end + 1 + idBytes;
    if (FORBIDDEN_NAME.test(name)) continue;
    const kind = KINDS[mode & 0o170000] ?? (mode & 0o100 ? "executable" : "file");
    entries.set(name, { kind, id: bytes.toString("hex", end + 1, at) });
  }
  return entries;
}
