import { classNamed, listedMembers } from "./listing";
import type { Api, ApiClass, ApiMember } from "./types";

export interface ApiChange {
  status: "added" | "removed" | "changed";
  className: string;
  /** The class's short name. */
  owner: string;
  /** Null for a change of the class itself. */
  member: string | null;
  before: string | null;
  after: string | null;
}

type Declaration = Pick<ApiMember, "signature" | "deprecated"> &
  Partial<Pick<ApiMember, "parameters">>;

/** The public classes and members that differ for a caller. Javadoc and parameters' names do not count. */
export function apiChanges(base: Api, head: Api): ApiChange[] {
  const publicIn = (api: Api, name: string): ApiClass | undefined =>
    [classNamed(api, name)].find((type) => type?.isPublic);
  const names = new Set([...head.classes, ...base.classes].map(({ className }) => className));
  return [...names].flatMap((className) => {
    const [before, after] = [publicIn(base, className), publicIn(head, className)];
    const owner = (after ?? before)?.name ?? "";
    const change = (member: string | null, old?: Declaration, now?: Declaration): ApiChange[] =>
      essence(old) === essence(now)
        ? []
        : [
            {
              status: !old ? "added" : now ? "changed" : "removed",
              className,
              owner,
              member,
              before: shown(old),
              after: shown(now),
            },
          ];
    if (!before || !after) return change(null, before, after);
    // A member that only moves up or down among the add-on's classes is still there for a caller.
    const member = (api: Api, type: ApiClass, id: string): ApiMember | undefined =>
      type.members.find((each) => each.id === id) ??
      listedMembers(api, type).find((each) => each.isInherited && each.member.id === id)?.member;
    const ids = new Set([...after.members, ...before.members].map(({ id }) => id));
    return [
      ...change(null, before, after),
      ...[...ids].flatMap((id) => change(id, member(base, before, id), member(head, after, id))),
    ];
  });
}

function shown(declaration: Declaration | undefined): string | null {
  if (!declaration) return null;
  return `${declaration.deprecated ? "@Deprecated " : ""}${declaration.signature}`;
}

function essence(declaration: Declaration | undefined): string | undefined {
  const types = declaration?.parameters?.map(({ type }) => type).join();
  const text = shown(declaration);
  return (types === undefined ? text : text?.replace(/\(.*\)/, () => `(${types})`)) ?? undefined;
}
