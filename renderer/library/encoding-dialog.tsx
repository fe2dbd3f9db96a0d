import { createSignal, For, Show, type JSX } from "solid-js";
import type { LibraryEntry } from "../../shared/contract/views";
import { call } from "../api";
import { attempt } from "../state/notices";
import { Dialog } from "../ui/dialog";

const ENCODINGS: Readonly<Record<string, string>> = {
  "UTF-8": "Unicode",
  "windows-1252": "Western European",
  "ISO-8859-15": "Western European",
  "windows-1250": "Central European",
  "ISO-8859-2": "Central European",
  "windows-1251": "Cyrillic",
  "KOI8-R": "Cyrillic",
  "KOI8-U": "Cyrillic",
  IBM866: "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-874": "Thai",
  Shift_JIS: "Japanese",
  "EUC-JP": "Japanese",
  GB18030: "Simplified Chinese",
  Big5: "Traditional Chinese",
  "EUC-KR": "Korean",
};

const [entry, setEntry] = createSignal<LibraryEntry | null>(null);

export function askForEncoding(repository: LibraryEntry): void {
  setEntry(repository);
}

export function EncodingDialog(): JSX.Element {
  return (
    <Show when={entry()} keyed>
      {({ id, name, encoding }) => (
        <Dialog title={`Encoding of ${name}`} onClose={() => setEntry(null)}>
          <p class="quiet">
            Choose an encoding if this repository's text looks garbled. The choice is kept, and
            replaces the encoding that its build declares.
          </p>
          <label class="labelled">
            Encoding
            <select
              class="field"
              autofocus
              onChange={({ currentTarget: { value } }) =>
                attempt(call("library.setEncoding", { id, encoding: value || null }))
              }
            >
              <option value="">As the build declares</option>
              <For
                each={[...new Set([...Object.keys(ENCODINGS), ...(encoding ? [encoding] : [])])]}
              >
                {(each) => (
                  <option value={each} selected={each === encoding}>
                    {ENCODINGS[each] ? `${ENCODINGS[each]} (${each})` : each}
                  </option>
                )}
              </For>
            </select>
          </label>
        </Dialog>
      )}
    </Show>
  );
}
