import { unpack } from "../../shared/export/export-data";
import { startApp } from "../app/start-app";
import { createExportBridge } from "./export-bridge";
import { createHashHistory } from "./hash-history";
import { readPart } from "./parts";

void readPart("data").then((packed) => {
  const data = unpack(packed);
  window.demoBrowser = createExportBridge(data);
  return startApp((visit) => createHashHistory(data, visit));
});
