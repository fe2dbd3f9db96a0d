const NAME = /^(?=.{4,253}$)([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+([a-z]{2,63}|xn--[a-z\d-]{1,59})$/;
/** Endings that are reserved for, or commonly taken by, one machine or one network. */
const PRIVATE_ENDING =
  /\.(localhost|localdomain|local|internal|intranet|private|corp|home|lan|arpa|onion|alt|test|example|invalid)$/;
/** Some public services turn such a name into the address that it spells. */
const SPELLS_ADDRESS = /(^|[.-])\d{1,3}([.-]\d{1,3}){3}[.-]|(^|\.)localhost\./;

/**
 * Whether the user may let a preview load from this host: a public name, with no port. A numeric
 * address never is one. A public name that leads to a private address is kept out by HTTPS, which is
 * all that a frame may use: the server there has no certificate for it.
 */
export function isPublicHost(host: string): boolean {
  return NAME.test(host) && !PRIVATE_ENDING.test(host) && !SPELLS_ADDRESS.test(host);
}

/** Whether a frame with these hosts may ask for this address. */
export function isAllowed(url: string, hosts: readonly string[]): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, host } = new URL(url);
  return protocol === "https:" && hosts.includes(host) && isPublicHost(host);
}
