import type { Place } from "./place";
import { UserError } from "../errors/user-error";

export const LINK_SCHEME = "demo-browser";

/** A place as a link spells it: its repository is a name or an address, not a library id. */
export interface LinkedPlace extends Pick<
  Place,
  "demoId" | "file" | "fragment" | "line" | "vaadin" | "base" | "side" | "edit" | "page" | "member"
> {
  repository: string;
  ref: string | null;
}

/** The query of a `demo-browser://` link, and the hash of an export. Its names are public. */
export function toQuery(place: LinkedPlace): string {
  const { repository, ref, demoId, file, fragment, line, vaadin, base, side, edit } = place;
  const values = {
    repo: repository,
    ref,
    demo: demoId,
    file,
    fragment,
    line: line?.toString(),
    vaadin,
    [base?.mergeBase ? "merge-base" : "base"]: base?.ref,
    side,
    edit,
    page: place.page,
    member: place.member,
  };
  const given = Object.entries(values).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return new URLSearchParams(given).toString().replaceAll("%2F", "/").replaceAll("%3A", ":");
}

export function fromQuery(query: string): LinkedPlace {
  const values = new URLSearchParams(query);
  const [file, fragment, line, edit] = ["file", "fragment", "line", "edit"].map((name) =>
    values.get(name),
  );
  const [page, member] = [values.get("page"), values.get("member")];
  const [base, mergeBase] = [values.get("base"), values.get("merge-base")];
  const vaadin = values.get("vaadin") ?? "";
  return {
    repository: values.get("repo") ?? "",
    ref: values.get("ref") || null,
    demoId: values.get("demo") || null,
    ...(file && { file }),
    ...(fragment && { fragment }),
    ...(page && { page }),
    ...(member && { member }),
    ...(/^[1-9]\d{0,8}$/.test(line ?? "") && { line: Number(line) }),
    ...(/^\d[\w.-]{0,39}$/.test(vaadin) && { vaadin }),
    ...(base && { base: { ref: base, mergeBase: false } }),
    ...(mergeBase && { base: { ref: mergeBase, mergeBase: true } }),
    ...(values.get("side") === "base" && { side: "base" }),
    ...(edit && { edit }),
  };
}

export function toLink(place: LinkedPlace): string {
  return `${LINK_SCHEME}://open?${toQuery(place)}`;
}

export function isLink(text: string): boolean {
  return text.trimStart().toLowerCase().startsWith(`${LINK_SCHEME}:`);
}

export function parseLink(link: string): LinkedPlace {
  const place = fromQuery(/^[^?]*\/\/open\/?\?([^#]*)/.exec(link.trim())?.[1] ?? "");
  if (place.repository !== "") return place;
  throw new UserError(
    "link-malformed",
    `This link names no repository. It should look like ${LINK_SCHEME}://open?repo=OWNER/NAME.`,
  );
}

export function linkedPlace(place: Place, repository: string): LinkedPlace {
  return { ...place, repository, ref: place.repository.ref };
}
