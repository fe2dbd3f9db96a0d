import { isRefName } from "../../shared/address/ref-name";
import type { GitRef } from "../../shared/repositories/repository";

export interface NamedRef {
  /** Unique in its repository: a tag that shares a branch's name is `tags/NAME`. */
  name: string;
  kind: GitRef["kind"];
}

export interface RefTip extends NamedRef {
  fullName: string;
  commit: string;
}

const NAMESPACES: readonly [RegExp, GitRef["kind"]][] = [
  [/^refs\/heads\/(.+)$/, "branch"],
  [/^refs\/tags\/(.+)$/, "tag"],
  [/^refs\/remotes\/(.+)(?<!\/HEAD)$/, "branch"],
  [/^refs\/((?:pull|merge-requests)\/\d+)\/head$/, "pull"],
  [/^refs\/((?:pull|merge-requests)\/\d+\/merge)$/, "pull"],
];

/** Reads "ID NAME" lines, as `ls-remote` and `for-each-ref` print them. */
export function parseRefs(output: string): RefTip[] {
  const commits = new Map<string, string>();
  for (const [, id = "", fullName = ""] of output.matchAll(/^([0-9a-f]{40,64})\t(refs\/.+)$/gm)) {
    // An annotated tag is followed by the commit that it names.
    commits.set(fullName.replace(/\^\{\}$/, ""), id);
  }
  return [...commits].flatMap(([fullName, commit]) =>
    NAMESPACES.flatMap(([pattern, kind]) => {
      const name = pattern.exec(fullName)?.[1];
      if (name === undefined || !isRefName(name)) return [];
      const shadowed = kind === "tag" && commits.has(`refs/heads/${name}`);
      return [{ name: shadowed ? `tags/${name}` : name, kind, fullName, commit }];
    }),
  );
}

/** Such as `pull/7`, for a pull request's head and for its trial merge. */
export function pullRequestOf(name: string | null): string | undefined {
  return /^((?:pull|merge-requests)\/\d+)(?:\/merge)?$/.exec(name ?? "")?.[1];
}

/** Takes a ref's name, or a longer spelling such as `refs/tags/v1` or `refs/pull/7/head`. */
export function findRef<T extends NamedRef>(refs: readonly T[], wanted: string): T | undefined {
  const short = wanted.replace(/^refs\//, "");
  return (
    refs.find(({ name }) => name === wanted) ??
    refs.find(({ name, kind }) =>
      kind === "pull"
        ? short === `${name}/head` || short === name
        : short === `${kind === "tag" ? "tags" : "heads"}/${name}` ||
          // A checkout by GitHub Actions keeps `refs/pull/7/merge` as `refs/remotes/pull/7/merge`.
          (short === name && (kind === "tag" || pullRequestOf(name) !== undefined)),
    )
  );
}
