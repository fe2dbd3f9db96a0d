import type { NamedRef } from "../git/ref-list";

const KIND_ORDER = ["tag", "branch", "pull", "commit"];
/** Made at first use, as loading its tables would delay the app's start. */
let collator: Intl.Collator | undefined;

function byText(a: string, b: string): number {
  return (collator ??= new Intl.Collator("en", { numeric: true })).compare(a, b);
}

interface Version {
  number: string;
  /** What follows the number, such as `-beta2`. */
  rest: string;
}

/** The default branch, then tags, branches and the rest: versions newest first, others by name. */
export function sortRefs<T extends NamedRef>(refs: readonly T[], defaultName: string | null): T[] {
  return refs
    .map((ref) => ({
      ref,
      rank: ref.name === defaultName ? -1 : KIND_ORDER.indexOf(ref.kind),
      version: versionOf(ref),
    }))
    .toSorted(
      (a, b) =>
        a.rank - b.rank || newestFirst(a.version, b.version) || byText(a.ref.name, b.ref.name),
    )
    .map(({ ref }) => ref);
}

/** Projects change the prefix of their tags over time, so only the number counts. */
function versionOf({ name, kind }: NamedRef): Version | null {
  const match =
    kind === "branch"
      ? /^(?:release[-/])?v?(\d+(?:\.\d+)*)(\.x|)$/.exec(name)
      : (/(\d+(?:\.\d+)+)(.*)$/.exec(name) ?? /(?:^v?|[-/]v?)(\d+)()$/.exec(name));
  return match && { number: match[1] ?? "", rest: match[2] ?? "" };
}

function newestFirst(a: Version | null, b: Version | null): number {
  if (!a || !b) return Number(!a) - Number(!b);
  const early = ({ rest }: Version): number => Number(!/^([.-](final|release|ga))?$/i.test(rest));
  return byText(b.number, a.number) || early(a) - early(b) || byText(b.rest, a.rest);
}
