import type { Credentials } from "../../shared/address/parse-address";
import type { Progress } from "../../shared/repositories/repository";
import { toFailure } from "../../shared/errors/user-error";
import { progressReader } from "./progress";
import { explainRemoteFailure } from "./remote-errors";
import { runGit } from "./run-git";
import type { GitContext } from "./spawn-git";

/** One conversation with a remote repository. */
export interface Remote {
  url: string;
  credentials: Credentials | undefined;
  stallMilliseconds: number;
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  onRefused: () => void;
}

/** Git runs helpers in a shell of its own on every system. The secret stays out of its arguments. */
const LOGIN_HELPER = `!f() { printf 'username=%s\\npassword=%s\\n' "$DEMO_BROWSER_USER" "$DEMO_BROWSER_SECRET"; }; f`;

export async function runOnRemote(
  args: readonly string[],
  remote: Remote,
  gitDir: string | null,
): Promise<string> {
  const { url, signal, stallMilliseconds, onProgress } = remote;
  try {
    const login = await loginContext(remote);
    return await runGit(args, {
      gitDir,
      network: true,
      signal,
      stallMilliseconds,
      onStderr: progressReader((progress) => onProgress?.(progress)),
      config: [
        // Keeps even a small download as one pack, which also makes git report its progress.
        "fetch.unpackLimit=1",
        // Ends a stalled download by itself, should this process be killed first.
        "http.lowSpeedLimit=1",
        `http.lowSpeedTime=${Math.ceil(stallMilliseconds / 1000) + 1}`,
        ...(login.config ?? []),
      ],
      env: login.env ?? {},
    });
  } catch (error) {
    const explained = explainRemoteFailure(error, url);
    if (toFailure(explained).code === "no-access") remote.onRefused();
    throw explained;
  }
}

/** Offers a URL's credentials to its host alone, and keeps the user's helpers from storing them. */
async function loginContext(remote: Remote): Promise<Pick<GitContext, "config" | "env">> {
  const { url, credentials, signal } = remote;
  if (!credentials) return {};
  const rewritten = await runGit(["ls-remote", "--get-url", "--", url], { gitDir: null, signal });
  if (!/^https?:/.test(rewritten) || !URL.canParse(rewritten)) return {};
  const { origin } = new URL(rewritten);
  return {
    config: ["credential.helper=", `credential.${origin}.helper=${LOGIN_HELPER}`],
    env: { DEMO_BROWSER_USER: credentials.username, DEMO_BROWSER_SECRET: credentials.password },
  };
}
