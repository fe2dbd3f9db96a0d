// A program says which resources the class path lacks without naming those that it has, since an
// export must not tell of files that the demo never reads. Each name leaves a mark of three letters,
// which other names share.

const MARKS = 36 ** 3;
/** Too many to mark: pictures and scripts by the thousand, and dotfiles, which no listing has. */
const UNMARKED =
  /^(META-INF\/(resources|frontend|VAADIN)|static|public)\/|(^|\/)\.|\.(class|java)$|^META-INF\/M/;

function markOf(name: string): string {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) % (MARKS + 7);
  return (hash % MARKS).toString(36);
}

export function marksOf(names: readonly string[]): string {
  const marks = new Set(names.filter((name) => !UNMARKED.test(name)).map(markOf));
  return [...marks].sort().join(" ");
}

/** Whether none of the names that left these marks was this one. */
export function isSurelyMissing(marks: string | undefined, name: string): boolean {
  return marks !== undefined && !UNMARKED.test(name) && !marks.split(" ").includes(markOf(name));
}
