import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from "electron";
import { CALL_CHANNEL, EVENT_CHANNEL } from "../shared/contract/channels";
import type { Bridge } from "../shared/contract/contract";
import { noteCall } from "./free-memory";

const bridge: Bridge = {
  call: (name, input) => {
    noteCall();
    return ipcRenderer.invoke(CALL_CHANNEL, name, input);
  },
  on: (event, listener) => {
    // The page gets the payload alone, as Electron's event object leads to ipcRenderer.
    const forward = (
      _event: IpcRendererEvent,
      name: string,
      payload: Parameters<typeof listener>[0],
    ): void => {
      if (name === event) listener(payload);
    };
    ipcRenderer.on(EVENT_CHANNEL, forward);
    return () => void ipcRenderer.off(EVENT_CHANNEL, forward);
  },
  pathOf: (file) => webUtils.getPathForFile(file),
};

ipcRenderer.setMaxListeners(0);
contextBridge.exposeInMainWorld("demoBrowser", bridge);
