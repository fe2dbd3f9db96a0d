import { app, dialog, type BrowserWindow } from "electron";
import { writeFile } from "node:fs/promises";
import * as path from "node:path";
import type { Handlers } from "../../../shared/contract/contract";
import { UserError } from "../../../shared/errors/user-error";
import type { frameCalls } from "../../../shared/preview/messages/calls";
import { frameName } from "../../../shared/scripts/frame-name";
import type { AppState } from "../../app/app-state";
import { auditScript } from "../../export/audit-script";
import { describeWriteFailure } from "../../storage/json-store";
import { AllowedHosts } from "./allowed-hosts";
import { frameAddress } from "./frame-address";
import { watchFrameMemory } from "./frame-memory";

export interface Frames {
  handlers: Handlers<keyof typeof frameCalls>;
  forget: (id: string) => Promise<void>;
}

export function createFrames(state: AppState, window: BrowserWindow): Frames {
  const allowedHosts = new AllowedHosts(state.home, state.notify);
  const watchMemory = watchFrameMemory(window);
  return {
    handlers: {
      "preview.auditScript": () => auditScript().text,
      "preview.sandbox": ({ id, ...kind }) => {
        if (kind.scripts !== null) watchMemory();
        const hosts = state.currentSettings().offline ? [] : allowedHosts.of(id);
        return { address: { src: frameAddress({ name: frameName(kind), hosts }) }, hosts };
      },
      "preview.allowHost": ({ id, host, allowed }) => {
        const others = allowedHosts.of(id).filter((each) => each !== host);
        return allowedHosts.set(id, allowed ? [...others, host] : others);
      },
      "preview.save": async ({ name, bytes }) => {
        const defaultPath = path.join(app.getPath("downloads"), path.win32.basename(name));
        const { filePath } = await dialog.showSaveDialog(window, { defaultPath });
        if (!filePath) return;
        await writeFile(filePath, bytes).catch((error: unknown) => {
          throw new UserError("save-failed", describeWriteFailure(filePath, error));
        });
      },
    },
    forget: (id) => allowedHosts.set(id, []),
  };
}
