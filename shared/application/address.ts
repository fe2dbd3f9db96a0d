/** The address of a stream resource that is read off the class path starts with this. */
export const CLASSPATH_ADDRESS = "classpath:";

/** One spelling for all the addresses of a served file, or of one on the class path. */
export function addressKey(address: string): string {
  const path = address.replace(/[?#].*/s, "").replace(/^(context|base):\/\//, "");
  return path.replace(/^frontend:\/\//, "frontend/").replace(/^(classpath:)?(\.?\/)+/, "$1");
}

/** Whether it leads to another host, or holds its own data. */
export function isExternal(address: string): boolean {
  return /^(?!(context|frontend|base):\/\/)([a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}

/** As it is written, and then as a server would read its percent signs. */
export function spellingsOfAddress(address: string): string[] {
  const key = addressKey(address);
  try {
    return [...new Set([key, decodeURIComponent(key)])];
  } catch {
    return [key];
  }
}
