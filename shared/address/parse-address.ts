import { UserError } from "../errors/user-error";
import { redact } from "./redact";
import { decodeComponent, readWebPage, type Target } from "./web-page";

export interface Credentials {
  username: string;
  password: string;
}

export interface Address {
  /** What git is given. Holds no credentials, and parses to itself. */
  url: string;
  /** Equal for all spellings of one repository. Clones are filed under it: it must never change. */
  identity: string;
  name: string;
  webUrl: string | null;
  credentials: Credentials | null;
  target: Target | null;
}

const MOST_CHARACTERS = 4096;
const SCHEME = /^([a-z][a-z\d+.-]*):(\/\/|:)/i;
const OWNER_AND_NAME = /^[a-z\d][\w-]*\/(?!\.+\/?$)[\w.-]+\/?$/i;
const WITHOUT_SCHEME = /^([^\s/\\@]+@)?([a-z\d][a-z\d-]*\.)+[a-z]{2,}\/[^/]/i;
/** `[user@]host:path`. One letter before the colon is a Windows drive. */
const SCP_FORM = /^(?:([^\s/\\@:]+)@)?([\w.-]{2,}):(?!\/\/)([^\s@\\]+)$/;
/** Hosts that serve https, ignore case, and take a name with or without `.git`. */
const KNOWN_HOSTS = new Set(["github.com", "gitlab.com", "bitbucket.org", "codeberg.org"]);
/** The commands that a host's "Code" button copies. */
const CLONE_COMMAND = /^(git|gh repo) clone +(?=\S+$)/;
const TOKEN = /^\w{32,}$/;

/** Null for text that is no address. Throws a UserError for an address that is refused. */
export function parseAddress(input: string): Address | null {
  const text = input
    .trim()
    .replace(CLONE_COMMAND, "")
    .replace(/^<(.*)>$/, "$1");
  if (text.length > MOST_CHARACTERS) return null;
  if (text.startsWith("-")) throw badAddress(text, "looks like an option");
  const scheme = SCHEME.exec(text);
  if (scheme?.[2] === ":") throw unsupported(scheme[1] ?? "");
  if (scheme) return fromUrl(text.replace(/^git\+(?=https:|ssh:)/i, ""));
  if (OWNER_AND_NAME.test(text)) return fromUrl(`https://github.com/${text}`);
  if (WITHOUT_SCHEME.test(text)) return fromUrl(`https://${text}`);
  const [, user, host, path] = SCP_FORM.exec(text.replace(/\/+$/, "")) ?? [];
  if (!host || !path || !(user || /\/|\.git$/.test(path))) return null;
  return fromScpForm(text, user, host.toLowerCase(), path);
}

/** Whether pasted text is worth opening. A refused address counts, so that the user learns why. */
export function looksLikeAddress(text: string): boolean {
  if (/\s/.test(text.trim().replace(CLONE_COMMAND, ""))) return false;
  try {
    return parseAddress(text) !== null;
  } catch {
    return /^[a-z+]+:\/\//i.test(text.trim());
  }
}

function fromUrl(text: string): Address {
  if (/\p{Cc}/u.test(text) || !URL.canParse(text)) throw badAddress(text, "is not a valid URL");
  const url = new URL(text);
  const written = url.host.toLowerCase();
  const host = written.replace(/^(www\.github|raw\.githubusercontent)\.com$/, "github.com");
  const upgraded = /^(http|git):$/.test(url.protocol) && KNOWN_HOSTS.has(host);
  const scheme = upgraded ? "https" : url.protocol.slice(0, -1);
  if (!["https", "ssh", "git", "file"].includes(scheme)) throw unsupported(scheme);

  const all = url.pathname.split("/").filter(Boolean);
  const { repository, target } =
    scheme === "https"
      ? readWebPage(written.replace(/^www\./, ""), all, url.hash)
      : { repository: all, target: null };
  const user = scheme === "ssh" && url.username ? `${url.username}@` : "";
  checkParts(text, [user, host, ...repository.slice(0, 1)], repository);
  if (scheme !== "file" && host === "") throw badAddress(text, "names no host");
  // Node 20's URL parser leaves some dot segments unresolved.
  if (repository.some((part) => /^\.\.?$/.test(part))) throw badAddress(text, "is not a valid URL");
  const path = repository.join("/");
  const address = describe(text, `${scheme}://${user}${host}/`, host, path);
  if (scheme === "file") return { ...address, webUrl: null };
  if (scheme !== "https") return address;
  // A host's pages leave out the `.git` that its clone address has.
  const identity = withoutSuffix(address.identity);
  const webUrl = withoutSuffix(address.url);
  return { ...address, identity, webUrl, credentials: credentials(url), target };
}

function fromScpForm(text: string, user: string | undefined, host: string, path: string): Address {
  checkParts(text, [user ?? "", host, path], [path]);
  return describe(text, `${user ? `${user}@` : ""}${host}:`, host, path);
}

function describe(text: string, prefix: string, host: string, path: string): Address {
  const known = KNOWN_HOSTS.has(host);
  const bare = withoutSuffix(path);
  const segments = bare.split("/").filter(Boolean);
  const name = segments.at(-1);
  if (!name || /^\.+$/.test(name) || (known && segments.length < 2)) {
    throw badAddress(text, "names no repository");
  }
  const url = prefix + (known ? bare : path);
  const hostname = host.replace(/:\d+$/, "");
  return {
    url,
    identity: known ? `${host}/${segments.join("/").toLowerCase()}` : url,
    name: redact(decodeComponent(name)),
    // A host with no dot is an alias in the user's ssh configuration.
    webUrl: hostname.includes(".") ? `https://${hostname}/${segments.join("/")}` : null,
    credentials: null,
    target: null,
  };
}

function withoutSuffix(path: string): string {
  return path.replace(/(\/|\.git)+$/, "");
}

/** Git passes the user, the host and the path on to ssh, after decoding them. */
function checkParts(text: string, passedOn: readonly string[], path: readonly string[]): void {
  if (passedOn.some((part) => decodeComponent(part).startsWith("-"))) {
    throw badAddress(text, "has a part that looks like an option");
  }
  if ([...passedOn, ...path].some((part) => /\p{Cc}|%[01][\da-f]/iu.test(part))) {
    throw badAddress(text, "holds a control character");
  }
}

/** A user name alone, as in Bitbucket's addresses, leaves the login to the user's git. */
function credentials(url: URL): Credentials | null {
  if (url.password === "" && !TOKEN.test(url.username)) return null;
  const oneLine = (part: string): string => decodeComponent(part).replace(/\p{Cc}/gu, "");
  return { username: oneLine(url.username), password: oneLine(url.password) };
}

function badAddress(text: string, fault: string): UserError {
  return new UserError(
    "bad-address",
    `"${redact(text)}" ${fault}. Give a folder, owner/name, or an address such as https://github.com/owner/name.`,
  );
}

function unsupported(transport: string): UserError {
  return new UserError(
    "unsupported-transport",
    `The transport "${transport}" is not used. Give an https, ssh, git or file address.`,
  );
}
