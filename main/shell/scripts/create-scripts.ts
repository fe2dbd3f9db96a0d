import type { Handlers } from "../../../shared/contract/contract";
import type { scriptCalls } from "../../../shared/scripts/calls";
import type { AppState } from "../../app/app-state";
import type { LaunchArguments } from "../../app/launch-arguments";
import type { Workspace } from "../../app/workspace";
import type { Bundling } from "../../export/add-scripts";
import { repositoryId, type Located, type NetworkOptions } from "../../repositories/located";
import { BundlerHost } from "../../scripts/bundler-host";
import { Consent } from "../../scripts/consent";
import { publishableBundle } from "../../scripts/published-bundle";
import { RecentBundles } from "../../scripts/recent-bundles";
import { scriptHandlers } from "./script-handlers";

export interface Scripts {
  handlers: Handlers<keyof typeof scriptCalls>;
  /** For an export: how to bundle a repository's scripts, if the user has allowed them. */
  bundling: (located: Located, network: Required<NetworkOptions>) => Promise<Bundling | undefined>;
  hasConsent: (id: string) => Promise<boolean>;
  /** Gives the consent of `open --scripts`. */
  launched: (launch: LaunchArguments) => void;
  forget: (id: string) => Promise<void>;
  dispose: () => Promise<void>;
}

export function createScripts(
  state: AppState,
  workspace: Workspace,
  sandboxWarning: () => string | null,
): Scripts {
  const consent = new Consent(state.home, state.notify);
  const bundles = new RecentBundles();
  const handlers = scriptHandlers(state, workspace, consent, bundles, sandboxWarning);
  return {
    bundling: async ({ origin, source }, { offline, signal, onProgress }) => {
      if (!(await consent.has(repositoryId(origin)))) return undefined;
      return async (plan, mayHold) => {
        const host = new BundlerHost();
        const stop = (): void => void host.stop();
        signal.addEventListener("abort", stop);
        const job = { source, plan, home: state.home, offline };
        return publishableBundle(
          (publishing) => host.bundle({ ...job, publishing }, onProgress),
          [],
          mayHold,
        ).finally(stop);
      };
    },
    handlers,
    launched: ({ request, scripts }) => {
      if (!scripts || !request) return;
      const id = state.repositories.identify(request.input, process.cwd()).then(repositoryId);
      void consent
        .giveForThisRun(id)
        .then(async () => state.emit("scripts.consent", { id: await id }))
        .catch(() => {});
    },
    hasConsent: (id) => consent.has(id),
    forget: (id) => consent.set(id, false),
    dispose: () => bundles.cancel(),
  };
}
