import { toFailure } from "../../shared/errors/user-error";
import type { Origin } from "../../shared/repositories/repository";
import { withEncoding, type Located, type NetworkOptions } from "../repositories/located";
import { Repositories } from "../repositories/repositories";
import { dataHome } from "../storage/home";
import { encodingOption } from "./encoding-option";
import type { Invocation } from "./parse-command";
import { endProgress, printNote, printProgress } from "./terminal";

type NetworkFor = (origin: Origin) => Promise<NetworkOptions>;

/** One for the whole command, as it holds the credentials of a pasted URL. */
let shared: Repositories | undefined;

export async function locate(input: string, invocation: Invocation): Promise<Located> {
  const encoding = encodingOption(invocation.options);
  return withEncoding(await find(input, invocation), encoding);
}

function find(input: string, invocation: Invocation): Promise<Located> {
  return withRepositories(invocation, async (repositories, networkFor) => {
    const cwd = process.cwd();
    const origin = await repositories.identify(input, cwd);
    const network = await networkFor(origin);
    const startedAt = Date.now();
    const located = await repositories.open(input, {
      ...network,
      cwd,
      ref: invocation.options.ref,
    });
    if (origin.kind === "folder" || network.offline || (located.fetchedAt ?? 0) >= startedAt)
      return located;
    // A script wants the remote's present state, and the stored copy only where that is out of reach.
    return repositories.update(located.origin, located.ref, network).catch((error: unknown) => {
      if (network.signal?.aborted) throw error;
      printNote(`${toFailure(error).message} Reading the stored copy instead.`);
      return located;
    });
  });
}

/** Ctrl+C ends git's processes before it ends this one. */
export async function withRepositories<T>(
  { options }: Invocation,
  work: (repositories: Repositories, networkFor: NetworkFor) => Promise<T>,
): Promise<T> {
  const home = dataHome();
  const cancel = new AbortController();
  const abort = (): void => cancel.abort();
  process.once("SIGINT", abort).once("SIGTERM", abort);
  try {
    return await work((shared ??= new Repositories(home)), async ({ kind }) => ({
      offline: options.offline === true || (kind === "clone" && (await offlineSetting(home))),
      signal: cancel.signal,
      onProgress: printProgress,
    }));
  } finally {
    process.off("SIGINT", abort).off("SIGTERM", abort);
    endProgress();
  }
}

async function offlineSetting(home: string): Promise<boolean> {
  const { openSettings } = await import("../storage/settings-store");
  return openSettings(home, printNote).value.offline;
}
