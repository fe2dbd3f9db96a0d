import type { Handlers } from "../../../shared/contract/contract";
import type { liveCalls } from "../../../shared/live/calls";
import type { LiveState } from "../../../shared/live/state";
import { UserError } from "../../../shared/errors/user-error";
import { Runner } from "../../live/runner";
import { ServerSlot } from "../../live/server-slot";
import { SnapshotStore } from "../../snapshots/snapshot-store";
import { installedJdks } from "../../tools/installed-jdks";
import { thisMachine } from "../../tools/machine";
import type { LiveContext } from "./live-context";
import { Captures } from "./captures";
import { firstLook } from "./first-look";
import { LiveView } from "./live-view";
import { liveSession } from "./page-guards";

interface Live {
  handlers: Handlers<keyof typeof liveCalls>;
  /** Deletes all that Live and Snapshot keep of a repository. */
  forget: (id: string) => Promise<void>;
  dispose: () => Promise<void>;
}

/** Pictures take the live pane's size, so that they fit it; but none is smaller than this. */
const SMALLEST_PICTURE = { width: 480, height: 360 };

export function createLive(context: LiveContext): Live {
  const snapshots = new SnapshotStore(context.home);
  let view: LiveView | null = null;
  let captures: Captures | null = null;
  let paneSize = { width: 720, height: 600 };

  const slot = new ServerSlot(context.emit, (state: LiveState) => {
    view?.close();
    captures?.cancel();
    view = state?.status === "running" ? new LiveView(context, state.subject, state.url) : null;
    if (captures?.subject !== state?.subject) {
      captures = state && new Captures(context, snapshots, state.subject);
    }
  });
  const runner = new Runner(
    {
      ...context,
      machine: thisMachine(),
      look: (id, ...rest) =>
        firstLook(
          liveSession(id, () => context.settings().offline),
          ...rest,
        ),
    },
    slot,
  );
  // A window that reloads cannot say that its pane is gone.
  context.window().webContents.on("did-navigate", () => view?.place(null));

  return {
    handlers: {
      "live.current": () => ({
        state: slot.state,
        log: slot.log,
        capture: captures?.progress ?? null,
      }),
      "live.offer": (request) => runner.offer(request),
      "live.jdks": () => installedJdks(thisMachine()),
      "live.chooseJdk": (request) => runner.chooseJdk(request),
      "live.trust": (request) => runner.trust(request),
      "live.distrust": ({ id }) => runner.distrust(id),
      "live.run": (request) => runner.run(request),
      "live.attach": (request) => runner.attach(request),
      "live.stop": () => slot.stop(),
      "live.show": (request) => view?.show(request),
      "live.place": (area) => {
        paneSize = area ?? paneSize;
        view?.place(area);
      },
      "live.still": () => view?.still() ?? null,
      "live.focus": () => view?.focus(),
      "snapshot.captureAll": () => {
        if (slot.state?.status !== "running") {
          throw new UserError("no-server", "No server runs. Start one in Live mode.");
        }
        return captures?.start(slot.state.url, {
          width: Math.round(Math.max(paneSize.width, SMALLEST_PICTURE.width)),
          height: Math.round(Math.max(paneSize.height, SMALLEST_PICTURE.height)),
        });
      },
      "snapshot.cancel": () => captures?.cancel(),
      "snapshot.read": async ({ repository, demoId }) =>
        snapshots.read(repository, demoId, await context.fingerprint(repository, demoId)),
    },
    forget: async (id) => {
      await runner.forget(id);
      await snapshots.forget(id);
    },
    dispose: () => slot.stop(),
  };
}
