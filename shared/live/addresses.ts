import { UserError } from "../errors/user-error";

function parse(text: string): URL | null {
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

function isLoopback({ hostname }: URL): boolean {
  return hostname === "localhost" || hostname === "[::1]" || /^127(\.\d+){3}$/.test(hostname);
}

export function sameOrigin(url: string, base: string): boolean {
  const page = parse(url);
  // A blob: address has its maker's origin, but is no page of the server.
  return page !== null && page.origin === new URL(base).origin && page.protocol !== "blob:";
}

/** Reads what the user typed as a server's address. */
export function parseServerAddress(input: string, offline: boolean): URL {
  const text = input.trim();
  const bare = !/^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(text);
  const url = parse(bare ? `http://${text}` : text);
  if (!url || !["http:", "https:"].includes(url.protocol)) {
    throw new UserError(
      "bad-address",
      "This is not a server's address. Give one like http://localhost:8080.",
    );
  }
  if (url.username || url.password) {
    throw new UserError(
      "bad-address",
      "The address holds a user name or a password, which would be stored. Leave them out.",
    );
  }
  if (isLoopback(url)) return url;
  if (offline) {
    throw new UserError(
      "offline",
      `Demo Browser is offline, and ${url.host} is not on this computer. Go online in the settings.`,
    );
  }
  return bare && url.port === "" ? new URL(`https://${text}`) : url;
}

/** Whether a live page may load something. */
export function mayRequest(address: string, offline: boolean): boolean {
  const url = parse(address);
  if (!url) return false;
  if (["data:", "blob:", "about:"].includes(url.protocol)) return true;
  if (!["http:", "https:", "ws:", "wss:"].includes(url.protocol)) return false;
  // In development mode, Vaadin's components send usage statistics there.
  if (url.hostname === "tools.vaadin.com") return false;
  return !offline || isLoopback(url);
}
