import type { BrowserWindow } from "electron";
import type { Handlers } from "../../../shared/contract/contract";
import type { scriptCalls } from "../../../shared/scripts/calls";
import type { AppState } from "../../app/app-state";
import type { LaunchArguments } from "../../app/launch-arguments";
import type { Workspace } from "../../app/workspace";
import { repositoryId } from "../../repositories/located";
import { Consent } from "../../scripts/consent";
import { RecentBundles } from "../../scripts/recent-bundles";
import { frameAddress } from "./frame-address";
import { watchFrameMemory } from "./frame-memory";
import { scriptHandlers } from "./script-handlers";

export interface Scripts {
  handlers: Handlers<keyof typeof scriptCalls>;
  consent: Consent;
  /** Gives the consent of `open --scripts`. */
  launched: (launch: LaunchArguments) => void;
  forget: (id: string) => Promise<void>;
  dispose: () => Promise<void>;
}

export function createScripts(
  state: AppState,
  workspace: Workspace,
  window: () => BrowserWindow | undefined,
  sandboxWarning: () => string | null,
): Scripts {
  const consent = new Consent(state.home, state.notify);
  const bundles = new RecentBundles();
  const watchMemory = watchFrameMemory(window);
  return {
    consent,
    handlers: {
      ...scriptHandlers(state, workspace, consent, bundles, sandboxWarning),
      "preview.frame": (given) => {
        const kind = given ?? { vaadin: 24, theme: "lumo", scripts: null };
        if (kind.scripts !== null) watchMemory();
        return { src: frameAddress(kind) };
      },
    },
    launched: ({ request, scripts }) => {
      if (!scripts || !request) return;
      const id = state.repositories.identify(request.input, process.cwd()).then(repositoryId);
      void consent
        .giveForThisRun(id)
        .then(async () => state.emit("scripts.consent", { id: await id }))
        .catch(() => {});
    },
    forget: (id) => consent.set(id, false),
    dispose: () => bundles.cancel(),
  };
}
