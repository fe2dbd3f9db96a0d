import { CLASSPATH } from "../protocol/update";

/** Where a frame believes its application to be. No resolver knows the name, and none is asked. */
export const WEB_ORIGIN = "https://demo.invalid";

/** What an address in a frame leads to. `url` is its whole spelling. */
export type Destination = { url: string } & (
  | { kind: "memory" }
  /** `path` is in the web root, with no leading slash, or starts with `classpath:`. */
  | { kind: "served"; path: string }
  /** `host` has its port, unless that is the usual one. */
  | { kind: "network"; host: string }
  | { kind: "other" }
);

/** Flow's own prefixes, and what scripts make of a sandboxed frame's `location.origin`. */
const ROOT = /^(?:(?:context|base):\/\/|app:\/\/(?:preview|scripts-\d+)\/|null\/)\/*/;

export function destinationOf(address: string, base = `${WEB_ORIGIN}/`): Destination {
  const written = address.trim();
  if (/^(data|blob):/i.test(written)) return { kind: "memory", url: written };
  if (written.startsWith(CLASSPATH)) return { kind: "served", url: written, path: written };
  const plain = written.replace(ROOT, "/").replace(/^frontend:\/\//, "/frontend/");
  if (!URL.canParse(plain, base)) return { kind: "other", url: written };
  const { href: url, origin, protocol, host, pathname } = new URL(plain, base);
  if (origin === WEB_ORIGIN) return { kind: "served", url, path: pathname.slice(1) };
  return /^(https?|wss?):$/.test(protocol)
    ? { kind: "network", url, host }
    : { kind: "other", url };
}
