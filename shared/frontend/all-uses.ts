import { isExternal, addressKey } from "../application/address";
import { applicationOf, type Application } from "../application/application";
import { parseCss } from "../application/css";
import { HOLE } from "../application/name-pattern";
import { subjectsOf } from "../application/reach";
import { servedUses } from "../application/served-uses";
import { addressIn, linkedBy } from "../application/sheet-links";
import { joinedStrings, LITERAL } from "../application/strings";
import { distinctUses, type Use } from "../application/use";
import type { DemoInGroup } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { remembered } from "../collections/remembered";
import { fileName, folderOf } from "../files/paths";
import { BLOCK, QUOTED } from "../java/non-code";
import { isServed, type ScriptEntry } from "../scripts/types";
import { scriptFinder } from "./find-scripts";

/** What the browser goes on to load from one file. */
interface Onward {
  uses: Use[];
  /** The specifiers that are no file of the repository, and so may be a package's. */
  specifiers: string[];
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const NAMES_FILES = /\.([cm]?[jt]sx?|s[ac]ss|html?|svg|json|webmanifest)$/;
const NOT_CODE = new RegExp(`${BLOCK}|(?<![:\\\\])//[^\\n]*|(${QUOTED}|\`[^\`]*\`)`, "g");
/** Such a script loads its neighbours by names that it works out as it runs. */
const FINDS_ITSELF = /currentScript|import\.meta\.url|getElementsByTagName\(\s*["']script/;

const followed = new WeakMap<Application, Map<string, Promise<Onward>>>();

/**
 * All files but the Java that a demo or its help uses: what its Java reads and names, and all that
 * its style sheets and scripts load in their turn. Nothing is bundled or run.
 */
export async function allUses(repository: Repository, demo: DemoInGroup): Promise<Onward> {
  const application = await applicationOf(repository, demo.demo.module);
  const direct = await Promise.all(subjectsOf(demo).map((subject) => application.usesOf(subject)));
  const { entries } = await scriptFinder(repository).of(demo);
  const uses = distinctUses([
    ...direct.flatMap(({ files, sheets }) => [
      ...files,
      ...sheets.filter(({ isElsewhere }) => !isElsewhere),
    ]),
    ...entries.flatMap((entry) => entryUse(application, entry)),
  ]);
  const specifiers = new Set(entries.map(({ reference }) => reference));
  const known = remembered(followed, application, () => new Map());
  const seen = new Set<string>();
  for (const use of uses) {
    const key = `${use.kind} ${use.name} ${use.path}`;
    const visit = `${key} ${use.isGuess} ${use.needsScripts}`;
    if (use.kind === "settings" || use.kind === "resource" || seen.has(visit)) continue;
    seen.add(visit);
    const onward = await remembered(known, key, () => onwardFrom(application, use));
    const needsScripts = use.needsScripts ?? (SCRIPT.test(use.path) || undefined);
    for (const specifier of onward.specifiers) specifiers.add(specifier);
    for (const next of onward.uses)
      uses.push({
        ...next,
        ...(use.isGuess && { isGuess: true }),
        ...(needsScripts && { needsScripts }),
      });
  }
  return { uses: distinctUses(uses), specifiers: [...specifiers] };
}

function entryUse({ frontend, webRoot }: Application, entry: ScriptEntry): Use[] {
  const { reference, at } = entry;
  const facts = { reason: `${fileName(at.path)}:${at.line} loads it`, needsScripts: true } as const;
  const bundled = isServed(entry) ? undefined : frontend.find(reference, at.path);
  if (bundled) return [{ path: bundled, kind: "script", ...facts }];
  const name = addressKey(reference);
  const path = isExternal(reference) ? undefined : webRoot.answer(name);
  return path ? [{ path, kind: "served", name, ...facts }] : [];
}

async function onwardFrom(application: Application, use: Use): Promise<Onward> {
  const isSheet = use.path.endsWith(".css");
  if (!isSheet && !NAMES_FILES.test(use.path)) return { uses: [], specifiers: [] };
  const text = await application.repository.files.text(use.path).catch(() => "");
  return isSheet ? fromSheet(application, use, text) : fromScript(application, use, text);
}

function fromSheet(application: Application, sheet: Use, text: string): Onward {
  const { imports = [], links = [] } = parseCss(text) ?? {};
  const onward: Onward = { uses: [], specifiers: [] };
  for (const { address } of [...imports, ...links]) {
    const found = linkedBy(application, sheet, address);
    const reason = `${fileName(sheet.path)} names "${address}"`;
    // The frame asks for what a served sheet names, while the others come with theirs inlined.
    if (!found) onward.specifiers.push(address.replace(/^~/, ""));
    else if (sheet.kind !== "served") onward.uses.push({ ...found, kind: sheet.kind, reason });
    else
      onward.uses.push({
        path: found.path,
        kind: "served",
        name: addressIn(sheet, address) ?? "",
        reason,
      });
  }
  return onward;
}

function fromScript({ frontend, webRoot }: Application, script: Use, text: string): Onward {
  const literals: string[] = [];
  const code = text.replace(NOT_CODE, (_, literal?: string) =>
    literal && literals.push(literal.slice(1, -1)) ? LITERAL : " ",
  );
  const strings = [...new Set([...literals, ...joinedStrings(code, literals)])];
  const beside = script.kind === "served" ? script.name : undefined;
  const uses = servedUses(webRoot, script.path, strings, beside).filter(({ isGuess }) => !isGuess);
  if (beside !== undefined) {
    const folder = folderOf(beside);
    const reason = `${fileName(script.path)} loads from its own folder`;
    if (/^(frontend)?$/.test(folder) || !FINDS_ITSELF.test(text)) return { uses, specifiers: [] };
    const neighbours = webRoot.matching(`${folder}/${HOLE}`);
    return {
      uses: [...uses, ...neighbours.map((each): Use => ({ ...each, kind: "served", reason }))],
      specifiers: [],
    };
  }

  const specifiers: string[] = [];
  const isSass = script.path.endsWith("ss");
  const bare = isSass
    ? Array.from(code.matchAll(/url\(\s*([^\s()]+)/g), ([, address = ""]) => address)
    : [];
  for (const literal of [...new Set(literals), ...bare].filter((each) =>
    /^[^\s]{1,300}$/.test(each),
  )) {
    const specifier = literal.replace(/\?.*/, "");
    const paths = (isSass ? sassSpellings(specifier) : [specifier])
      .map((spelling) => frontend.matching(spelling, script.path))
      .find((found) => found.length > 0);
    if (!paths) specifiers.push(specifier.replace(/^~/, ""));
    for (const path of paths ?? [])
      uses.push({ path, kind: "script", reason: `${fileName(script.path)} imports "${literal}"` });
  }
  return { uses, specifiers };
}

/** Sass may leave out a file's extension, its underscore and the leading `./`. */
function sassSpellings(address: string): string[] {
  const stems = [address, address.replace(/[^/]*$/, "_$&"), `${address}/_index`];
  return stems.flatMap((stem) => ["", ".scss", ".sass", ".css"].map((end) => `./${stem}${end}`));
}
