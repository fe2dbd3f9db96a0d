import type { Api, ApiClass, ApiMember } from "./types";

export interface ListedMember {
  member: ApiMember;
  /** The class that declares it. */
  owner: ApiClass;
  isInherited: boolean;
}

const byName = new WeakMap<Api, Map<string, ApiClass>>();

export function classNamed(api: Api, className: string): ApiClass | undefined {
  const classes = byName.get(api) ?? new Map(api.classes.map((each) => [each.className, each]));
  byName.set(api, classes);
  return classes.get(className);
}

/**
 * All that a class's page lists: its own members, its theme variants, and then what it inherits
 * within the add-on. An override with no description of its own has that of the overridden method.
 */
export function listedMembers(api: Api, type: ApiClass): ListedMember[] {
  const of = (names: readonly string[], isInherited: boolean): ListedMember[] =>
    names
      .flatMap((name) => classNamed(api, name) ?? [])
      .flatMap((owner) => owner.members.map((member) => ({ member, owner, isInherited })));
  const listed = new Map<string, ListedMember>();
  for (const each of [
    ...type.members.map((member) => ({ member, owner: type, isInherited: false })),
    ...of(type.variantClasses, false).filter(({ member }) => member.kind === "variant"),
    ...of(type.ancestors, true).filter(({ member }) => member.kind !== "constructor"),
  ]) {
    const { id, kind, doc } = each.member;
    const key = kind === "variant" ? `${each.owner.className}.${id}` : id;
    const nearer = listed.get(key);
    if (!nearer) listed.set(key, each);
    else if (!nearer.member.doc?.html && doc) nearer.member = { ...nearer.member, doc };
  }
  return [...listed.values()];
}

/** Whether a demo could be expected to show it. */
export function wantsDemo({ deprecated, signature, id }: ApiMember): boolean {
  return (
    !deprecated &&
    !signature.startsWith("protected ") &&
    !/^(equals\(Object|hashCode\(|toString\()\)$/.test(id)
  );
}

/** The class's own public members that no demo uses. */
export function unshownMembers(listed: readonly ListedMember[]): ListedMember[] {
  return listed.filter(
    ({ member, isInherited }) => !isInherited && wantsDemo(member) && member.usedIn.length === 0,
  );
}
