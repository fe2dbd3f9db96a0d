/** Where a repository comes from. A clone's URL is canonical and holds no credentials. */
export type Origin = { kind: "folder"; path: string } | { kind: "clone"; url: string };

/** One state of a repository in the library. A null ref is the working tree or default branch. */
export interface RepositoryKey {
  id: string;
  ref: string | null;
}

export interface GitRef {
  name: string;
  kind: "branch" | "tag" | "commit" | "pull";
  /** It opens with no network. */
  stored: boolean;
}

export interface Progress {
  phase: string;
  percent: number | null;
}

/** Replaces the start of a source's URL before it is fetched or opened. */
export interface UrlRewrite {
  from: string;
  to: string;
}
