import { parseAddress, type Address, type Credentials } from "../../shared/address/parse-address";
import { redact } from "../../shared/address/redact";
import { checkRefName } from "../../shared/address/ref-name";
import type { Target } from "../../shared/address/web-page";
import type { GitRef, Origin } from "../../shared/repositories/repository";
import { UserError } from "../../shared/errors/user-error";
import { STALL_MILLISECONDS } from "../git/run-git";
import { Clone } from "./clone";
import { LocalFolder } from "./local-folder";
import type { Located, NetworkOptions } from "./located";
import { readInput } from "./read-input";
import { StoredClone } from "./stored-clone";

/** Turns a path or an address into something to read. Every failure is a UserError. */
export class Repositories {
  /** From pasted URLs, by identity. They last until the process ends or the host refuses them. */
  private readonly credentials = new Map<string, Credentials>();

  constructor(
    private readonly home: string,
    private readonly stallMilliseconds = STALL_MILLISECONDS,
  ) {}

  /** Uses no network. Every spelling of a stored repository gives the same origin. */
  async identify(input: string, cwd: string): Promise<Origin> {
    const read = readInput(input, cwd);
    return read.kind === "folder"
      ? { kind: "folder", path: read.root }
      : { kind: "clone", url: (await this.asFirstOpened(read.address)).url };
  }

  /** A stored copy is returned at once. `options.ref` wins over a ref in the link. */
  async open(
    input: string,
    options: NetworkOptions & { ref?: string | null | undefined; cwd: string },
  ): Promise<Located> {
    const read = readInput(input, options.cwd);
    const ref = options.ref ?? null;
    if (read.kind === "folder") {
      return { ...(await new LocalFolder(read.root).at(ref)), focus: read.focus };
    }
    const { identity, credentials, target, url } = read.address;
    if (target?.kind === "ref") checkRefName(target.ref);
    if (credentials) this.credentials.set(identity, credentials);
    const clone = await this.clone(await this.asFirstOpened(read.address), options, url);
    return clone.open(refTarget(ref) ?? target);
  }

  async at(origin: Origin, ref: string | null, options: NetworkOptions): Promise<Located> {
    if (origin.kind === "folder") return new LocalFolder(origin.path).at(ref);
    const clone = await this.clone(addressOf(origin.url), options);
    return { ...(await clone.open(refTarget(ref))), ref };
  }

  /** In offline mode, a clone's last known list. */
  async refs(origin: Origin, options: NetworkOptions): Promise<GitRef[]> {
    if (origin.kind === "folder") return new LocalFolder(origin.path).refs();
    return (await this.clone(addressOf(origin.url), options)).refs();
  }

  /** False for a folder, and in offline mode. */
  async hasUpdate(origin: Origin, ref: string | null, options: NetworkOptions): Promise<boolean> {
    if (origin.kind === "folder") return false;
    return (await this.clone(addressOf(origin.url), options)).hasUpdate(refTarget(ref));
  }

  async update(origin: Origin, ref: string | null, options: NetworkOptions): Promise<Located> {
    if (origin.kind === "folder") return this.at(origin, ref, options);
    const clone = await this.clone(addressOf(origin.url), options);
    return { ...(await clone.update(refTarget(ref))), ref };
  }

  async defaultBranch(url: string, options: NetworkOptions): Promise<string | null> {
    return (await this.clone(addressOf(url), options)).defaultBranch();
  }

  async pullTarget(
    url: string,
    pull: string,
    options: NetworkOptions,
  ): Promise<string | undefined> {
    return (await this.clone(addressOf(url), options)).pullTarget(pull);
  }

  async mergeBase(
    url: string,
    commit: string,
    other: { name: string; commit: string },
    options: NetworkOptions,
  ): Promise<string | null> {
    return (await this.clone(addressOf(url), options)).mergeBase(commit, other);
  }

  /** Bytes that the app stores for it; null for a folder. */
  async size(origin: Origin): Promise<number | null> {
    return origin.kind === "folder" ? null : this.store(addressOf(origin.url)).size();
  }

  /** Deletes a clone. Close its file sources first: Windows cannot delete an open file. */
  async remove(origin: Origin): Promise<void> {
    if (origin.kind === "folder") return;
    const address = addressOf(origin.url);
    this.credentials.delete(address.identity);
    await this.store(address).remove();
  }

  private store(address: Address): StoredClone {
    return new StoredClone(this.home, address.identity);
  }

  private async asFirstOpened(address: Address): Promise<Address> {
    const record = await this.store(address).record();
    return record ? addressOf(record.url) : address;
  }

  private async clone(
    address: Address,
    { offline, signal, onProgress }: NetworkOptions,
    url = address.url,
  ): Promise<Clone> {
    const store = this.store(address);
    // Refuses a newer release's clone before anything is written to it.
    await Promise.all([store.record(), store.refs()]);
    const credentials = this.credentials.get(address.identity);
    const { stallMilliseconds } = this;
    // A refused token must not stand in for the user's own login at the next try.
    const onRefused = (): void => void this.credentials.delete(address.identity);
    const remote = { url, credentials, stallMilliseconds, signal, onProgress, onRefused };
    return new Clone(address, store, offline ? null : remote);
  }
}

function refTarget(ref: string | null): Target | null {
  if (ref === null) return null;
  checkRefName(ref);
  return { kind: "ref", ref };
}

/** An origin comes from a stored file or a link, so it is checked like anything typed. */
function addressOf(url: string): Address {
  const address = parseAddress(url);
  if (address) return address;
  throw new UserError("bad-address", `"${redact(url)}" is not a git address. Open it again.`);
}
