/** What a page of a git host shows. */
export type Target =
  | { kind: "ref"; ref: string }
  /** A ref and then a path. Both may hold slashes, so only the remote's refs can part them. */
  | { kind: "path"; segments: string[]; line: number | null };

export interface WebPage {
  /** The segments of the URL's path that name the repository. */
  repository: string[];
  target: Target | null;
}

/** Hosts where every repository is OWNER/NAME. */
const TWO_LEVEL_HOSTS = new Set(["github.com", "bitbucket.org", "codeberg.org"]);
const FILE_PAGES = new Set(["tree", "blob", "blame", "raw", "edit", "commits", "src"]);
/** Enough to tell a GitHub Enterprise page from a repository in a nested group. */
const GITHUB_PAGES = new Set(["tree", "blob", "commit", "pull", "releases"]);

/** `segments` are still percent-encoded. */
export function readWebPage(host: string, segments: string[], hash: string): WebPage {
  const page = (repositoryEnd: number, rest: string[]): WebPage => ({
    repository: segments.slice(0, repositoryEnd),
    target: readTarget(host, rest.flatMap(decodeSegment), hash),
  });
  if (host === "raw.githubusercontent.com") return page(2, ["raw", ...segments.slice(2)]);
  if (TWO_LEVEL_HOSTS.has(host)) return page(2, segments.slice(2));
  const gitLabMark = segments.indexOf("-");
  if (gitLabMark > 1) {
    const { repository, target } = page(gitLabMark, segments.slice(gitLabMark + 1));
    // Alone, a project in a subgroup named "releases" would read as a page.
    const suffix = isLikeGitHubPage(host, repository) ? ".git" : "";
    return { repository: (repository.join("/") + suffix).split("/"), target };
  }
  return isLikeGitHubPage(host, segments) ? page(2, segments.slice(2)) : page(segments.length, []);
}

function isLikeGitHubPage(host: string, segments: string[]): boolean {
  return (
    host !== "gitlab.com" &&
    GITHUB_PAGES.has(segments[2] ?? "") &&
    segments.length > 3 &&
    !segments.at(-1)?.endsWith(".git")
  );
}

function readTarget(host: string, [page = "", ...rest]: string[], hash: string): Target | null {
  const [first, second, third] = rest;
  if (first === undefined) return null;
  if (FILE_PAGES.has(page)) {
    const line = Number(/^#(?:L|lines-)(\d{1,9})/.exec(hash)?.[1]);
    // Codeberg names the kind of ref first: /src/branch/main/…
    const segments = host === "codeberg.org" && second ? rest.slice(1) : rest;
    return { kind: "path", segments, line: line > 0 ? line : null };
  }
  const ref = (name: string): Target => ({ kind: "ref", ref: name });
  if (page === "commit") return ref(first.replace(/\.(patch|diff)$/, ""));
  if (page === "archive" && host === "github.com") {
    return ref(rest.join("/").replace(/\.(zip|tar\.gz)$/, ""));
  }
  if (page === "tags") return ref(`tags/${rest.join("/")}`);
  if (page === "releases" && first === "tag" && second) {
    return ref(`tags/${rest.slice(1).join("/")}`);
  }
  if (!/^\d+$/.test(first)) return null;
  if (page === "merge_requests") return ref(`merge-requests/${first}`);
  if (page !== "pull" && page !== "pulls") return null;
  return ref(second === "commits" && third ? third : `pull/${first}`);
}

export function decodeComponent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function decodeSegment(segment: string): string[] {
  return decodeComponent(segment).split("/").filter(Boolean);
}
