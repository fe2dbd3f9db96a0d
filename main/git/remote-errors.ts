import { UserError } from "../../shared/errors/user-error";
import { diskFull, GitFailure } from "./git-errors";

type Explanation = [pattern: RegExp, code: string, sentence: (url: string) => string];

/** The first match wins: git ends most failures with the same general advice. */
const EXPLANATIONS: readonly Explanation[] = [
  [
    /host key verification failed|remote host identification has changed/i,
    "unknown-host-key",
    (url) =>
      `ssh does not trust the host of ${url} yet. Connect to it once in a terminal, or use its https address.`,
  ],
  [
    /certificate (problem|verif|subject|chain|has expired)|(SSL|no alternative) certificate/i,
    "bad-certificate",
    (url) =>
      `Git does not trust the certificate of ${url}. Check your proxy and git's http.sslCAInfo, then try again.`,
  ],
  [
    /repository (.* )?not found|does not appear to be a git repository|is this a git repository|could not be found|not exported|error: 404/i,
    "no-such-repository",
    (url) =>
      `There is no repository at ${url}. Check the spelling; if it is private, check that your account can see it.`,
  ],
  [
    // GitHub asks for a login where a repository does not exist, so as not to reveal private ones.
    /could not read (username|password)|unable to get password/i,
    "no-access",
    (url) =>
      `${url} asks for a login: it is private, or its name is misspelt. Check the name, or sign in by running "git ls-remote" on it in a terminal, then try again.`,
  ],
  [
    /authentication failed|permission denied \(|access denied|error: 40[13]/i,
    "no-access",
    (url) =>
      `Access to ${url} was refused. Check that your git credentials or ssh key can read it, then try again.`,
  ],
  [
    /operation too slow|timed out/i,
    "timed-out",
    (url) => `${url} stopped answering. Check your connection or proxy, then try again.`,
  ],
  [
    /could not resolve|unable to look up|(failed|unable) to connect|couldn't connect|connection refused|network is (unreachable|down)|no route to host|CONNECT tunnel|from proxy after/i,
    "no-network",
    (url) => `${url} cannot be reached. Check your connection or proxy, then try again.`,
  ],
  [
    /not our ref|unadvertised object|couldn't find remote ref|no such remote ref/i,
    "no-such-ref",
    (url) => `${url} has no such branch, tag or commit. Check the name, or choose another.`,
  ],
  [
    /early EOF|unexpected disconnect|connection reset|transfer closed|empty reply|hung up/i,
    "no-network",
    (url) => `The connection to ${url} was lost. Check your connection, then try again.`,
  ],
];

export function explainRemoteFailure(error: unknown, url: string): unknown {
  if (!(error instanceof GitFailure)) return error;
  const text = error.lines.join("\n");
  if (/^(?!remote:).*(no space left|out of diskspace|quota exceeded)/im.test(text))
    return diskFull();
  // A repository's name may hold any of the words above.
  const withoutNames = text.replace(/'[^' ]*\/[^']*'/g, "''");
  const [, code, sentence] = EXPLANATIONS.find(([pattern]) => pattern.test(withoutNames)) ?? [];
  if (code && sentence) return new UserError(code, sentence(url));
  return new UserError(
    "git-failed",
    `Git could not fetch ${url}: ${error.reason}. Try again, or run "git ls-remote" on it in a terminal to see more.`,
  );
}
