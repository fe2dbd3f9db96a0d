import { childText, inheritedText, interpolate } from "../build-files/pom";
import { readModule } from "../catalog/modules";
import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { toFailure } from "../errors/user-error";
import { dataUrlOf, mediaTypeOf } from "../files/data-url";
import { folderOf, joinInside } from "../files/paths";
import { addOnModules } from "./add-on-files";
import { markdownHtml, type Colour } from "./documents";
import { installationOf } from "./installation";
import { escapeHtml } from "./markup";
import type { Document, Overview } from "./types";

const README = [/^readme\.(md|markdown)$/i, /^readme(\.(txt|adoc|asciidoc|rst))?$/i];
const LICENCE = [/^(licen[cs]e|copying)([-.][\w.-]*)?$/i];
const LONGEST_MARKDOWN = 500_000;
const MOST_PICTURE_BYTES = 10_000_000;

export interface OverviewOptions {
  tags: readonly string[];
  /** Tells which web addresses mean the repository's own files. */
  webUrl: string | null;
  colour: Colour;
  withReadme?: boolean;
}

/** What a repository says about itself. */
export async function overviewOf(
  repository: Repository,
  { tags, webUrl, colour, withReadme = true }: OverviewOptions,
): Promise<Overview> {
  const { files, catalog } = repository;
  const modules = libraryModules(repository);
  const unread: Overview["unread"] = [];
  const noting = <T>(path: string, reading: Promise<T>): Promise<T | undefined> =>
    reading.catch((error: unknown) => void unread.push({ path, reason: toFailure(error).message }));
  const read = async (names: readonly RegExp[]): Promise<Overview["licence"]> => {
    const [path] = ["", ...modules.slice(0, 1), "docs"].flatMap((folder) =>
      names.flatMap((name) =>
        files.paths.filter(
          (each) =>
            folderOf(each) === folder && name.test(each.slice(folder ? folder.length + 1 : 0)),
        ),
      ),
    );
    const text = path === undefined ? undefined : await noting(path, files.text(path));
    return path === undefined || text === undefined ? null : { path, text };
  };

  const written = await read(README);
  let readme: Document | null = null;
  if (written && withReadme) {
    const { path, text } = written;
    const isMarkdown = /\.(md|markdown)$/i.test(path) && text.length <= LONGEST_MARKDOWN;
    const html = isMarkdown ? await markdownHtml(text, colour) : `<pre>${escapeHtml(text)}</pre>`;
    readme = { path, html, pictures: [] };
    let room = MOST_PICTURE_BYTES;
    for (const address of pictureAddresses(html)) {
      const picture = files.find(picturePath(address, path, webUrl) ?? "");
      if (picture === undefined || !mediaTypeOf(picture).startsWith("image/")) continue;
      const bytes = await noting(picture, files.bytes(picture));
      if (!bytes) continue;
      room -= bytes.length;
      if (room >= 0)
        readme.pictures.push({ address, path: picture, dataUrl: dataUrlOf(picture, bytes) });
      else
        unread.push({
          path: picture,
          reason: `A README shows at most ${MOST_PICTURE_BYTES / 1e6} MB of pictures.`,
        });
    }
  }
  const chain = await files.builds.poms.chain(modules[0] ?? "");
  const own = (name: string): string | null =>
    interpolate(chain, childText(chain[0], name) ?? "") || null;
  const folders = new Set([...modules.slice(0, 1), ...catalog.modules.map(({ folder }) => folder)]);
  const builds = await Promise.all([...folders].map((folder) => readModule(files, folder)));
  const versions = [
    ...builds.flatMap(({ vaadinVersion: version }) => (version ? { version, profile: null } : [])),
    ...builds.flatMap(({ profiles }) =>
      profiles.map(({ id, vaadinVersion: version }) => ({ version, profile: id })),
    ),
  ];
  return {
    name: own("name"),
    description: own("description"),
    readme,
    licenceName:
      inheritedText(chain, "licenses", "license", "name") ?? catalog.addon?.licence ?? null,
    licence: await read(LICENCE),
    installation: await installationOf(files.builds, modules, tags, written?.text ?? ""),
    vaadinVersions: [...groupBy(versions, ({ version }) => version).values()].flatMap((same) =>
      same.slice(0, 1),
    ),
    unread,
  };
}

/** The modules that make the add-on's jars, the largest first. An application makes none. */
function libraryModules(repository: Repository): string[] {
  return [...addOnModules(repository)]
    .toSorted(([, a], [, b]) => b.length - a.length)
    .map(([module]) => module);
}

function pictureAddresses(html: string): Set<string> {
  const images = html
    .replace(/<!--[^]*?(-->|$)/g, "")
    .matchAll(/<img\b[^<>]*?\ssrc=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi);
  return new Set(Array.from(images, ([, a, b, c]) => (a ?? b ?? c ?? "").replaceAll("&amp;", "&")));
}

/** The file that an address means: a relative one, or the repository's own on its web site. */
function picturePath(address: string, from: string, webUrl: string | null): string | null {
  let path: string;
  try {
    path = decodeURIComponent(address.replace(/[?#].*/, ""));
  } catch {
    return null;
  }
  if (!/^([a-z][a-z\d+.-]*:|\/\/)/i.test(path))
    return joinInside(path.startsWith("/") ? "" : folderOf(from), path);
  const [, project, file = ""] =
    /^https?:\/\/[^/]+\/([^/]+\/[^/]+)\/(?:blob\/|raw\/)?(?:refs\/heads\/)?[^/]+\/(.+)/.exec(
      path,
    ) ?? [];
  return project && webUrl?.toLowerCase().endsWith(`/${project.toLowerCase()}`)
    ? joinInside(file)
    : null;
}
