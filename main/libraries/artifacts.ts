import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { XmlElement } from "@rgrove/parse-xml";
import { child, childrenNamed, childText } from "../../shared/build-files/pom";
import { remembered } from "../../shared/collections/remembered";
import { toFailure, UserError } from "../../shared/errors/user-error";
import {
  coordinatesOf,
  folderOfVersions,
  nameOf,
  pathOfFile,
  type Artifact,
  type ArtifactName,
} from "../../shared/maven/artifact";
import type { PomSource } from "../../shared/maven/effective-poms";
import type { Remote } from "../../shared/maven/settings";
import { namesFromEnd } from "./jar";
import { badArchive, missing, notStored } from "./library-errors";
import { LibraryStore } from "./library-store";
import { RemoteClient, type Transfer } from "./remote-client";
import { xmlIn, type UserMaven } from "./user-maven";

const FIRST_LOOK_BYTES = 64 * 1024;
const SNAPSHOT = "-SNAPSHOT";

export interface ArtifactOptions extends Transfer {
  home: string;
  offline: boolean;
  /** Ask again for what a repository lacked within the last day. */
  retry: boolean;
}

export interface FileAtHand {
  /** On this machine. */
  path: string;
  /** May ask the network about a file from the user's caches. */
  isPublic: () => Promise<boolean>;
}

interface Place {
  client: RemoteClient;
  store: LibraryStore;
}

/** Gives artifacts' files from the user's caches, else from the store, else from the network. */
export class Artifacts implements PomSource {
  private readonly places: Place[];
  private readonly listings = new Map<string, Promise<string[]>>();

  constructor(
    private readonly user: UserMaven,
    private readonly remotes: readonly Remote[],
    private readonly options: ArtifactOptions,
  ) {
    this.places = remotes.map((remote) => ({
      client: new RemoteClient(remote, options),
      store: new LibraryStore(options.home, remote),
    }));
  }

  async pom(artifact: Artifact): Promise<XmlElement> {
    const what = `pom of ${coordinatesOf(artifact)}`;
    const { path } = await this.file(what, pathOfFile(artifact, "pom"));
    return rootOf(what, path);
  }

  jar(artifact: Artifact): Promise<FileAtHand> {
    return this.file(jarOf(artifact), pathOfFile(artifact, "jar"));
  }

  async versions(artifact: ArtifactName): Promise<string[]> {
    const what = `list of versions of ${nameOf(artifact)}`;
    const folder = folderOfVersions(artifact);
    const lists = await Promise.allSettled(
      this.places.map((it) => this.metadata(what, it, folder)),
    );
    const versions = lists
      .map((list) => (list.status === "fulfilled" ? list.value : undefined))
      .flatMap((root) => childrenNamed(child(root, "versioning", "versions")))
      .map(({ text }) => text.trim())
      .concat(this.user.versions(folder));
    if (versions.length > 0) return versions;
    const failed = lists.find((list) => list.status === "rejected");
    throw failed ? failed.reason : missing(what, this.remotes);
  }

  /** The names in a jar. Of one that is not at hand, only the end is downloaded, which lists them. */
  listing(artifact: Artifact): Promise<string[]> {
    const what = jarOf(artifact);
    return remembered(this.listings, what, async () => {
      const file = pathOfFile(artifact, "jar");
      const whole = this.user.find(file) ?? this.stored(file)?.path;
      const names = whole && namesFromEnd(what, readFileSync(whole));
      if (Array.isArray(names)) return names;
      const { path } = await this.obtain(what, file, ".names", async (client, address) => {
        for (let wanted = FIRST_LOOK_BYTES, tries = 0; tries < 2; tries++) {
          const end = await client.get(what, address, wanted);
          const found = end && namesFromEnd(what, end);
          if (typeof found !== "number") return found?.join("\n");
          wanted = found;
        }
        throw badArchive(what, "is no zip file");
      });
      return readFileSync(path, "utf8").split("\n");
    });
  }

  private async file(what: string, file: string): Promise<FileAtHand> {
    const path = this.user.find(file);
    if (!path) return this.obtain(what, file, "", (client, at) => client.verified(what, at));
    return {
      path,
      isPublic: async () => this.user.cameFromCentral(path) || this.isPublished(what, file, path),
    };
  }

  /** Whether a repository that needs no login has the very same file. */
  private async isPublished(what: string, file: string, path: string): Promise<boolean> {
    const checksum = await this.obtain(what, file, ".sha1", (client, at) =>
      client.checksum(what, at),
    ).catch(() => undefined);
    if (!checksum || !(await checksum.isPublic())) return false;
    const own = createHash("sha1").update(readFileSync(path)).digest("hex");
    return readFileSync(checksum.path, "utf8").includes(own);
  }

  private stored(file: string): FileAtHand | undefined {
    return this.places.flatMap((place) => atHand(place, place.store.find(file)) ?? [])[0];
  }

  /** Stores what `download` makes of a file, under the file's name with `suffix`. */
  private async obtain(
    what: string,
    file: string,
    suffix: string,
    download: (client: RemoteClient, file: string) => Promise<Uint8Array | string | undefined>,
  ): Promise<FileAtHand> {
    const stored = !file.includes(`${SNAPSHOT}/`) && this.stored(file + suffix);
    if (stored) return stored;
    let failure: unknown;
    for (const place of this.places) {
      try {
        const name = await this.nameAt(what, place, file);
        const path =
          place.store.find(name + suffix) ??
          (await this.download(what, place, name + suffix, () => download(place.client, name)));
        const found = atHand(place, path);
        if (found) return found;
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure instanceof Error ? failure : missing(what, this.remotes);
  }

  private async download(
    what: string,
    { store }: Place,
    file: string,
    get: () => Promise<Uint8Array | string | undefined>,
  ): Promise<string | undefined> {
    const [mark, { offline, retry }] = [`${file}.missing`, this.options];
    if (offline ? store.find(mark) : !retry && store.isFresh(mark)) return undefined;
    if (offline) throw notStored(what);
    const content = await get();
    if (content !== undefined) return store.add(file, content);
    store.add(mark, "");
    return undefined;
  }

  /** A repository keeps a snapshot's files under the time of its last build. */
  private async nameAt(what: string, place: Place, file: string): Promise<string> {
    const end = file.lastIndexOf("/");
    const folder = file.slice(0, end);
    if (!folder.endsWith(SNAPSHOT)) return file;
    const last = child(await this.metadata(what, place, folder), "versioning", "snapshot");
    const build = `-${childText(last, "timestamp")}-${childText(last, "buildNumber")}`;
    return /^[\d.-]+$/.test(build) ? folder + file.slice(end).replace(SNAPSHOT, build) : file;
  }

  /** It changes, so it is asked for daily. The old one serves while that fails. */
  private async metadata(
    what: string,
    place: Place,
    folder: string,
  ): Promise<XmlElement | undefined> {
    const file = `${folder}/maven-metadata.xml`;
    let path = place.store.find(file);
    try {
      if (this.options.retry || !place.store.isFresh(file)) {
        path = await this.download(what, place, file, () => place.client.get(what, file));
      }
    } catch (error) {
      if (!path) throw error;
    }
    return path === undefined ? undefined : rootOf(what, path);
  }
}

export function jarOf(artifact: Artifact): string {
  return `${artifact.classifier} jar of ${coordinatesOf(artifact)}`.trim();
}

function atHand({ client }: Place, path: string | undefined): FileAtHand | undefined {
  const isPublic = Object.keys(client.remote.login).length === 0;
  return path === undefined ? undefined : { path, isPublic: () => Promise.resolve(isPublic) };
}

function rootOf(what: string, path: string): XmlElement {
  let cause = "it is empty";
  try {
    const root = xmlIn(readFileSync(path), path);
    if (root) return root;
  } catch (error) {
    [cause = ""] = toFailure(error).message.split("\n");
  }
  throw new UserError(
    "library-pom",
    `The ${what} cannot be read: ${cause}. Delete ${path} to get it anew, or name another version.`,
  );
}
