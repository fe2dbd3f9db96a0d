import type { Address } from "../../shared/address/parse-address";
import { isFullCommitId } from "../../shared/address/ref-name";
import type { Target } from "../../shared/address/web-page";
import type { GitRef } from "../../shared/repositories/repository";
import { UserError } from "../../shared/errors/user-error";
import { createBareRepository, expandCommitId, fetchCommit, fetchHistory } from "../git/fetch";
import { emptyRepository, noSuchRef } from "../git/git-errors";
import { lsRemote, type RemoteRefs } from "../git/ls-remote";
import { partingOf } from "../git/merge-base";
import { pullTarget } from "../git/pull-target";
import type { NamedRef, RefTip } from "../git/ref-list";
import type { Remote } from "../git/remote";
import { chooseRef, describeTarget } from "./choose-ref";
import type { StoredRef } from "./clone-records";
import type { Located } from "./located";
import { sortRefs } from "./sort-refs";
import { notStored } from "./store-errors";
import type { StoredClone } from "./stored-clone";

interface Found {
  stored: StoredRef;
  focus: Located["focus"];
}

/** A remote repository and its stored copy, for the length of one request. */
export class Clone {
  constructor(
    private readonly address: Address,
    private readonly store: StoredClone,
    /** Null in offline mode. */
    private readonly remote: Remote | null,
  ) {}

  async open(target: Target | null): Promise<Located> {
    const found = await this.findStored(target);
    if (found) return this.locate(found);
    if (this.remote) return this.update(target);
    throw notStored(target ? `${describeTarget(target)} of ${this.address.url}` : this.address.url);
  }

  async update(target: Target | null): Promise<Located> {
    const { remote, store } = this;
    if (!remote) throw offline(this.address.url);
    const listing = await lsRemote(remote);
    if (!listing.defaultRef && listing.refs.length === 0) throw emptyRepository(remote.url);
    const choice = chooseRef(target, listing.refs);
    const ref = choice && (choice.ref ?? listing.defaultRef);
    const tip = ref && (await this.tipOf(ref, listing, remote));
    if (!tip) throw noSuchRef(describeTarget(target), remote.url);

    const commit = (await store.holds(tip.commit)) ? tip.commit : await this.download(tip, remote);
    // The plain address opens the stored default until the remote's new one has been fetched.
    const isDefault =
      tip.fullName === listing.defaultRef?.fullName ||
      tip.name === (await this.findStored(null))?.stored.name;
    const stored = { name: tip.name, kind: tip.kind, commit, isDefault, fetchedAt: Date.now() };
    await this.remember(listing);
    await store.saveRef(stored);
    return this.locate({ stored, focus: choice.focus });
  }

  async hasUpdate(target: Target | null): Promise<boolean> {
    const stored = (await this.findStored(target))?.stored;
    if (!this.remote || !stored || stored.kind === "commit") return false;
    const listing = await lsRemote(this.remote);
    await this.rememberIfPossible(listing);
    const tip = target ? listing.refs.find(({ name }) => name === stored.name) : listing.defaultRef;
    return tip !== undefined && tip.commit !== stored.commit;
  }

  async refs(): Promise<GitRef[]> {
    const listing = this.remote && (await lsRemote(this.remote));
    if (listing) await this.rememberIfPossible(listing);
    const known = listing ? branchesAndTags(listing) : ((await this.store.record())?.refs ?? []);
    const stored = await this.store.refs();
    const all = new Map<string, GitRef>();
    for (const { name, kind } of known) all.set(name, { name, kind, stored: false });
    for (const { name, kind } of stored) all.set(name, { name, kind, stored: true });
    const defaultRef = listing?.defaultRef ?? stored.find(({ isDefault }) => isDefault);
    return sortRefs([...all.values()], defaultRef?.name ?? null);
  }

  /** The name of the remote's default branch, as far as it can be known. */
  async defaultBranch(): Promise<string | null> {
    const stored = (await this.findStored(null))?.stored.name;
    if (stored !== undefined || !this.remote) return stored ?? null;
    return (await lsRemote(this.remote).catch(() => null))?.defaultRef?.name ?? null;
  }

  /** What a pull request such as `pull/7` goes into, as far as it can be known. */
  async pullTarget(pull: string): Promise<string | undefined> {
    const { remote, store } = this;
    if (!remote) return undefined;
    const listing = await lsRemote(remote);
    return store.withRepository(async (gitDir) => {
      await createBareRepository(gitDir, listing.refs[0]?.commit.length ?? 40);
      return pullTarget(remote, gitDir, listing, pull);
    });
  }

  /** Where a commit parted from a ref. The answer is stored, and the history that gave it is not. */
  async mergeBase(
    commit: string,
    other: Pick<StoredRef, "name" | "commit">,
  ): Promise<string | null> {
    const { remote, store } = this;
    const known = await store.mergeBase(commit, other.name);
    // An earlier release stored the commit itself for one that had been merged.
    const isSure = known?.tip === other.commit && known.commit !== commit;
    if (known && (isSure || !remote)) return known.commit;
    if (!remote) throw notStored(`The merge base with ${other.name}`);
    const found = await store.withRepository(async (gitDir) => {
      await createBareRepository(gitDir, commit.length);
      await fetchHistory(remote, gitDir, [commit, other.commit]);
      return partingOf(gitDir, commit, other.commit);
    });
    if (found) await store.saveMergeBase(commit, other.name, { tip: other.commit, commit: found });
    return found;
  }

  private async findStored(target: Target | null): Promise<Found | null> {
    const [record, refs] = await Promise.all([this.store.record(), this.store.refs()]);
    const choice = chooseRef(target, [...refs, ...(record?.refs ?? [])]);
    if (!choice) return null;
    const { ref, focus } = choice;
    const stored =
      refs.find(({ name, isDefault }) => (ref ? name === ref.name : isDefault)) ??
      (ref?.kind === "commit" ? await this.pinCommit(ref.name, refs) : undefined);
    return stored ? { stored, focus } : null;
  }

  /** A commit that came with a branch gets a record of its own, to outlast the branch's update. */
  private async pinCommit(id: string, refs: StoredRef[]): Promise<StoredRef | undefined> {
    const holder = refs.find(({ commit }) => commit.startsWith(id));
    if (!holder) return undefined;
    const pinned: StoredRef = { ...holder, name: holder.commit, kind: "commit", isDefault: false };
    if (!refs.some(({ name }) => name === pinned.name)) {
      await this.store.saveRef(pinned).catch(ignoreUnwritable);
    }
    return pinned;
  }

  private async tipOf(
    ref: NamedRef,
    { refs, defaultRef }: RemoteRefs,
    remote: Remote,
  ): Promise<RefTip | undefined> {
    const tips = defaultRef ? [defaultRef, ...refs] : refs;
    if (ref.kind !== "commit") return tips.find(({ name }) => name === ref.name);
    const commit = isFullCommitId(ref.name)
      ? ref.name
      : (tips.find((tip) => tip.commit.startsWith(ref.name))?.commit ??
        (await this.store.withRepository(async (gitDir) => {
          await createBareRepository(gitDir, tips[0]?.commit.length ?? 40);
          return expandCommitId(remote, gitDir, ref.name);
        })));
    return { name: commit, kind: "commit", fullName: commit, commit };
  }

  /** Gives the commit that arrived, which is newer than the tip if the ref has just moved. */
  private download(tip: RefTip, remote: Remote): Promise<string> {
    return this.store.withRepository(async (gitDir) => {
      await createBareRepository(gitDir, tip.commit.length);
      const commit = await fetchCommit(remote, gitDir, tip.fullName);
      await this.store.keep(gitDir, commit);
      return commit;
    });
  }

  private remember(listing: RemoteRefs): Promise<void> {
    return this.store.saveRecord({ url: this.address.url, refs: branchesAndTags(listing) });
  }

  /** A background check must not bring back a clone that was removed meanwhile. */
  private async rememberIfPossible(listing: RemoteRefs): Promise<void> {
    if (await this.store.record()) await this.remember(listing).catch(ignoreUnwritable);
  }

  private locate({ stored, focus }: Found): Located {
    const { url, name, webUrl } = this.address;
    return {
      origin: { kind: "clone", url },
      name,
      ref: stored.isDefault ? null : stored.name,
      refName: stored.name,
      commit: stored.commit,
      webUrl,
      fetchedAt: stored.fetchedAt,
      source: { kind: "commit", gitDir: this.store.gitDir(stored.commit), commit: stored.commit },
      focus,
    };
  }
}

function branchesAndTags({ refs }: RemoteRefs): NamedRef[] {
  return refs.filter(({ kind }) => kind !== "pull").map(({ name, kind }) => ({ name, kind }));
}

/** Reading goes on in a data folder that is full or read-only. */
function ignoreUnwritable(error: unknown): void {
  if (!(error instanceof UserError)) throw error;
}

function offline(url: string): UserError {
  return new UserError("offline", `Offline mode is on. Turn it off to fetch ${url} again.`);
}
