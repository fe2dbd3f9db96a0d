import type { Application } from "../application/application";
import { parseCss } from "../application/css";
import { linkedBy, type Sheet } from "../application/sheet-links";
import type { SheetUse } from "../application/sheet-uses";
import type { ThemeFolder } from "../application/theme";
import { remembered } from "../collections/remembered";
import type { Location } from "../errors/problem";
import type { ScriptEntry } from "../scripts/types";

interface Import {
  reference: string;
  at: Location;
}

const imports = new WeakMap<Application, Map<string, Promise<Import[]>>>();

/** The style sheets that a theme and the repository's own sheets take from npm packages. */
export async function packageStyles(
  application: Application,
  theme: readonly ThemeFolder[],
  sheets: readonly SheetUse[],
): Promise<ScriptEntry[]> {
  const listed = theme.flatMap(({ imports: references, settings = "" }) =>
    references
      .filter((reference) => !/^(\.|Frontend\/)/.test(reference))
      .map((reference) => ({ reference, at: { path: settings, line: 1 } })),
  );
  const entries = listed.map((each) => styleEntry(each));
  const known = remembered(imports, application, () => new Map());
  for (const sheet of application.packages.length > 0 ? sheets : []) {
    if (sheet.isElsewhere) continue;
    const found = await remembered(known, sheet.path, () => importsOf(application, sheet));
    entries.push(...found.map((each) => styleEntry(each, sheet.themeFor)));
  }
  return entries;
}

function styleEntry({ reference, at }: Import, themeFor?: string): ScriptEntry {
  const id = `style imported ${reference} ${themeFor ?? ""}`.trimEnd();
  return { id, kind: "style", reference, use: themeFor ? { themeFor } : {}, at };
}

async function importsOf(application: Application, first: Sheet): Promise<Import[]> {
  const found: Import[] = [];
  const sheets = new Map([[first.path, first]]);
  for (const sheet of sheets.values()) {
    const text = await application.repository.files.text(sheet.path).catch(() => "");
    for (const { address, rule } of (text.includes("@import") && parseCss(text)?.imports) || []) {
      const own = linkedBy(application, sheet, address);
      const at = { path: sheet.path, line: rule.source?.start?.line ?? 1 };
      if (own) sheets.set(own.path, own);
      // The frame has Vaadin's own styles.
      else if (application.isPackage(address) && !/^~?@vaadin\//.test(address))
        found.push({ reference: address.replace(/^~/, ""), at });
    }
  }
  return found;
}
