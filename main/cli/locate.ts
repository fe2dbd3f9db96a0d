import { toFailure } from "../../shared/errors/user-error";
import { withEncoding, type Located } from "../repositories/located";
import { Repositories } from "../repositories/repositories";
import { dataHome } from "../storage/home";
import { encodingOption } from "./encoding-option";
import type { Invocation } from "./parse-command";
import { endProgress, printNote, printProgress } from "./terminal";

export async function locate(input: string, invocation: Invocation): Promise<Located> {
  const encoding = await encodingOption(invocation.options);
  return withEncoding(await find(input, invocation), encoding);
}

/** Ctrl+C ends git's processes before it ends this one. */
async function find(input: string, { options }: Invocation): Promise<Located> {
  const home = dataHome();
  const cancel = new AbortController();
  const abort = (): void => cancel.abort();
  process.once("SIGINT", abort).once("SIGTERM", abort);
  try {
    const repositories = new Repositories(home);
    const cwd = process.cwd();
    const isClone = (await repositories.identify(input, cwd)).kind === "clone";
    const offline = options.offline === true || (isClone && (await offlineSetting(home)));
    const network = { offline, signal: cancel.signal, onProgress: printProgress };
    const startedAt = Date.now();
    const located = await repositories.open(input, { ...network, cwd, ref: options.ref });
    if (!isClone || offline || (located.fetchedAt ?? 0) >= startedAt) return located;
    // A script wants the remote's present state, and the stored copy only where that is out of reach.
    return await repositories
      .update(located.origin, located.ref, network)
      .catch((error: unknown) => {
        if (cancel.signal.aborted) throw error;
        printNote(`${toFailure(error).message} Reading the stored copy instead.`);
        return located;
      });
  } finally {
    process.off("SIGINT", abort).off("SIGTERM", abort);
    endProgress();
  }
}

async function offlineSetting(home: string): Promise<boolean> {
  const { openSettings } = await import("../storage/settings-store");
  return openSettings(home, printNote).value.offline;
}
