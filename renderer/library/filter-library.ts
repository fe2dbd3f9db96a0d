import type { LibraryEntry } from "../../shared/contract/views";

/** The demos that have every word in their own name, their group's or their repository's. */
export function filterLibrary(entries: readonly LibraryEntry[], filter: string): LibraryEntry[] {
  const words = fold(filter).split(/\s+/);
  const matches = (...names: string[]): boolean => {
    const text = fold(names.join(" "));
    return words.every((word) => text.includes(word));
  };
  return entries.flatMap((entry) => {
    const groups = entry.groups.flatMap((group) => {
      const groupName = entry.groups.length > 1 ? group.title : "";
      const demos = group.demos.filter(({ title }) => matches(entry.name, groupName, title));
      return demos.length > 0 ? { ...group, demos } : [];
    });
    return groups.length > 0 || matches(entry.name) ? { ...entry, groups } : [];
  });
}

function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}
