import type { XmlElement } from "@rgrove/parse-xml";
import { child, childrenNamed, childText } from "../build-files/pom";
import type { NamedRepository } from "./effective-poms";

/** A Maven repository that may be asked. */
export interface Remote {
  /** Ends with a slash. */
  url: string;
  /** The headers of the user's login, or none. */
  login: Record<string, string>;
  proxy: string | undefined;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** What the user's `settings.xml` says about where artifacts come from. */
export class MavenSettings {
  constructor(
    private readonly root: XmlElement | undefined,
    private readonly properties: Readonly<Record<string, string | undefined>>,
  ) {}

  get localRepository(): string {
    return this.text(this.root, "localRepository");
  }

  get isOffline(): boolean {
    return this.text(this.root, "offline") === "true";
  }

  /** Whether the user has a login for the repository with this id. */
  hasLogin(id: string): boolean {
    return Object.keys(this.loginOf(id)).length > 0;
  }

  /**
   * The repositories to ask, in order, and those that the build names and that wait for a yes.
   * `allowed` are addresses to whose hosts the user has said yes.
   */
  remotes(
    central: string,
    named: readonly NamedRepository[],
    allowed: readonly string[],
  ): { remotes: Remote[]; waiting: string[] } {
    const own = this.repositories();
    if (!own.some(({ id }) => id === "central")) own.push({ id: "central", url: central });
    const trusted = own.map((each) => this.mirrorOf(each) ?? each);
    const [unmirrored, waiting]: [string[], string[]] = [[], []];
    for (const each of [...named, ...allowed.map((url) => ({ id: "", url }))]) {
      const mirror = this.mirrorOf(each);
      if (mirror) trusted.push(mirror);
      else if (!isWeb(each.url) || isCentral(each, central)) continue;
      else if (allowed.map(originOf).includes(originOf(each.url))) unmirrored.push(each.url);
      else if (isSafe(each.url)) waiting.push(each.url);
    }
    // A build chooses its repositories' ids, so an id in a build never earns a login.
    const idAt = (url: string): string | undefined =>
      [...trusted, ...this.repositories()].find((it) => originOf(it.url) === originOf(url))?.id;
    const all = [...trusted, ...unmirrored.map((url) => ({ id: idAt(url), url }))]
      .filter(({ url }) => URL.canParse(url))
      .map(({ id, url }) => this.remoteAt(url, id));
    return {
      remotes: all.filter((each, at) => all.findIndex(({ url }) => url === each.url) === at),
      waiting: [...new Set(waiting.map(plainAddress))],
    };
  }

  private remoteAt(address: string, id: string | undefined): Remote {
    const { username, password, hostname, protocol } = new URL(address);
    const inAddress = username ? basic(...[username, password].map(decodeURIComponent)) : {};
    return {
      url: plainAddress(address),
      login: { ...inAddress, ...(id === undefined ? {} : this.loginOf(id)) },
      proxy: this.proxyFor(hostname, protocol.slice(0, -1)),
    };
  }

  private repositories(): NamedRepository[] {
    const active = childrenNamed(child(this.root, "activeProfiles")).map((it) => it.text.trim());
    return this.listed("profiles")
      .filter(
        (profile) =>
          active.includes(this.text(profile, "id")) ||
          this.text(profile, "activation", "activeByDefault") === "true",
      )
      .flatMap((profile) => childrenNamed(child(profile, "repositories")))
      .map((each) => this.named(each));
  }

  private mirrorOf({ id, url }: NamedRepository): NamedRepository | undefined {
    const isExternal = isWeb(url) && !LOOPBACK.test(new URL(url).hostname);
    const general = [
      "*",
      ...(isExternal ? ["external:*"] : []),
      ...(isExternal && url.startsWith("http:") ? ["external:http:*"] : []),
    ];
    const mirrors = this.listed("mirrors").filter((it) => this.text(it, "blocked") !== "true");
    const covers = (mirror: XmlElement): boolean => {
      const patterns = this.text(mirror, "mirrorOf").split(/\s*,\s*/);
      const decisive = patterns.find((each) => each === id || each === `!${id}`);
      return decisive ? decisive === id : patterns.some((each) => general.includes(each));
    };
    const mirror =
      mirrors.find((each) => id !== "" && this.text(each, "mirrorOf") === id) ??
      mirrors.find(covers);
    return mirror && this.named(mirror);
  }

  private loginOf(id: string): Record<string, string> {
    const server = this.listed("servers").find((each) => this.text(each, "id") === id);
    const user = this.text(server, "username");
    const headers = childrenNamed(child(server, "configuration", "httpHeaders")).map(
      (header): [string, string] => [this.text(header, "name"), this.text(header, "value")],
    );
    return {
      ...(user ? basic(user, this.text(server, "password")) : {}),
      ...Object.fromEntries(headers),
    };
  }

  private proxyFor(host: string, protocol: string): string | undefined {
    const isDirect = (proxy: XmlElement): boolean =>
      this.text(proxy, "nonProxyHosts")
        .split(/\s*[|,]\s*/)
        .map((pattern) => pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*"))
        .some((pattern) => new RegExp(`^${pattern}$`, "i").test(host));
    const usable = this.listed("proxies").filter(
      (each) => this.text(each, "active") !== "false" && !isDirect(each),
    );
    const proxy = [protocol, "http"]
      .map((wanted) => usable.find((each) => (this.text(each, "protocol") || "http") === wanted))
      .find(Boolean);
    if (!proxy) return undefined;
    const [user, password] = ["username", "password"].map((name) =>
      encodeURIComponent(this.text(proxy, name)),
    );
    const login = user ? `${user}:${password}@` : "";
    return `http://${login}${this.text(proxy, "host")}:${this.text(proxy, "port") || 8080}`;
  }

  private listed(name: string): XmlElement[] {
    return childrenNamed(child(this.root, name));
  }

  private named(element: XmlElement): NamedRepository {
    return { id: this.text(element, "id"), url: this.text(element, "url") };
  }

  private text(element: XmlElement | undefined, ...names: string[]): string {
    return (childText(element, ...names) ?? "").replace(
      /\$\{([^}]+)\}/g,
      (whole, name: string) => this.properties[name] ?? whole,
    );
  }
}

function basic(user = "", password = ""): Record<string, string> {
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  return { authorization: `Basic ${globalThis.btoa(String.fromCharCode(...bytes))}` };
}

function isWeb(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url);
}

/** Maven itself refuses plain HTTP to another machine. */
function isSafe(url: string): boolean {
  return /^https:/i.test(url) || LOOPBACK.test(new URL(url).hostname);
}

/** Builds list Central under any of its addresses, only to have it asked first. */
function isCentral({ id, url }: NamedRepository, central: string): boolean {
  return originOf(url) === originOf(central) || (id === "central" && /\/maven2\/?$/.test(url));
}

function originOf(url: string): string {
  return isWeb(url) ? new URL(url).origin : url;
}

function plainAddress(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  return `${protocol}//${host}${pathname.replace(/\/?$/, "/")}`;
}
