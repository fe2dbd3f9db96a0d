import { unpack } from "../../shared/export/export-data";
import { startApp } from "../app/start-app";
import { setCanAudit } from "../preview/viewing";
import { createMemoryHistory } from "../state/navigation/history";
import { Embed } from "./embed";
import { createExportBridge } from "./export-bridge";
import { createHashHistory } from "./hash-history";
import { isEmbedded } from "./hash-place";
import { hasPart, readPart } from "./parts";
import { WholePage } from "./whole-page";

void readPart("data").then((packed) => {
  const data = unpack(packed);
  window.demoBrowser = createExportBridge(data);
  setCanAudit(hasPart("audit"));
  // The bare form must not add to the history of its host.
  return isEmbedded()
    ? startApp(createMemoryHistory, Embed)
    : startApp((visit) => createHashHistory(data, visit), WholePage);
});
