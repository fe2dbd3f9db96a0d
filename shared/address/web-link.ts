import { UserError } from "../errors/user-error";

/** A repository's text may name any scheme, and others than these can start programs or run script. */
export function webLink(url: string): string {
  const link = URL.canParse(url) ? new URL(url) : null;
  if (link?.protocol === "https:" || link?.protocol === "http:") return link.href;
  throw new UserError("link-refused", `${url} is not opened, as only http and https links are.`);
}
