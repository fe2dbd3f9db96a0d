import type { UrlRewrite } from "../repositories/repository";
import { isFullCommitId } from "./ref-name";

export interface FileOnHost {
  webUrl: string;
  ref: string;
  path: string;
  line?: number | null | undefined;
}

/** Decides where a source is shown and fetched, as CommonsDemo's interface of this name does. */
export interface SourceUrlResolver {
  /** The page for "Open on GitHub". */
  pageUrl: (file: FileOnHost) => string;
  /** Where the text of a declared source URL is fetched from. */
  rawUrl: (url: string) => string;
}

const GITHUB_FILE = /^https?:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|raw)\/([^?#]+)/i;
const ENDS_IN_HOST = /^\w+:\/\/[^/]+$/;

export function createResolver(rewrites: readonly UrlRewrite[]): SourceUrlResolver {
  return {
    pageUrl: (file) => rewriteUrl(blobUrl(file), rewrites),
    rawUrl(url) {
      // A rewrite may name the address as it is declared or as it is fetched.
      const rewritten = rewriteUrl(url, rewrites);
      return rewritten === url ? rewriteUrl(toRaw(url), rewrites) : toRaw(rewritten);
    },
  };
}

/** The longest matching prefix wins, as with git's `insteadOf`. */
function rewriteUrl(url: string, rewrites: readonly UrlRewrite[]): string {
  const [rule] = rewrites
    .filter((each) => applies(each, url))
    .toSorted((a, b) => b.from.length - a.from.length);
  if (!rule) return url;
  const slash = ENDS_IN_HOST.test(rule.to) && rule.from.endsWith("/") ? "/" : "";
  return rule.to + slash + url.slice(rule.from.length);
}

/** The rest of the URL is a repository's text, so it may not add to the host that a rule names. */
function applies({ from, to }: UrlRewrite, url: string): boolean {
  if (from === "" || !url.startsWith(from)) return false;
  return !ENDS_IN_HOST.test(to) || from.endsWith("/") || /^(\/|$)/.test(url.slice(from.length));
}

function blobUrl({ webUrl, ref, path, line }: FileOnHost): string {
  const base = webUrl.replace(/(\.git)?\/*$/, "");
  const host = /^\w+:\/\/([^/]+)/.exec(base)?.[1]?.toLowerCase() ?? "";
  const file = `${ref}/${path}`.split("/").filter(Boolean).map(encodeSegment).join("/");
  const anchor = line ? `#${host === "bitbucket.org" ? "lines-" : "L"}${line}` : "";
  return `${base}/${filePage(host, ref)}/${file}${anchor}`;
}

function filePage(host: string, ref: string): string {
  if (host === "bitbucket.org") return "src";
  if (host === "codeberg.org") return isFullCommitId(ref) ? "src/commit" : "src";
  return /(^|\.)gitlab\./.test(host) ? "-/blob" : "blob";
}

function encodeSegment(segment: string): string {
  // Half a surrogate pair would make encodeURIComponent throw.
  return encodeURIComponent(segment.replace(/\p{Cs}/gu, "\uFFFD"));
}

function toRaw(url: string): string {
  const match = GITHUB_FILE.exec(url);
  return match ? `https://raw.githubusercontent.com/${match[1]}/${match[2]}` : url;
}
