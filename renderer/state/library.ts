import { createSignal } from "solid-js";
import type { LibraryEntry } from "../../shared/contract/views";
import type { Variables } from "../../shared/pipeline/types";
import { call } from "../api";
import { attempt } from "./notices";

const [library, setLibrary] = createSignal<LibraryEntry[]>([]);

export { library };

export function replaceLibrary(entries: LibraryEntry[]): void {
  setLibrary(entries);
}

export function libraryEntry(id: string | undefined): LibraryEntry | undefined {
  return library().find((entry) => entry.id === id);
}

export function setOwnVariables(id: string, variables: Variables): void {
  setLibrary((entries) =>
    entries.map((entry) => (entry.id === id ? { ...entry, variables } : entry)),
  );
  attempt(call("library.setVariables", { id, variables }));
}

/** The folder or the address, for a tooltip. */
export function describeOrigin({ origin, name }: LibraryEntry): string {
  if (!origin) return name;
  return origin.kind === "folder" ? origin.path : origin.url;
}
