import { DATA_ELEMENT_ID, unpack } from "../../shared/export/export-data";
import { startApp } from "../app/start-app";
import { createExportBridge } from "./export-bridge";
import { createHashHistory } from "./hash-history";

const data = unpack(document.getElementById(DATA_ELEMENT_ID)?.textContent ?? "");
window.demoBrowser = createExportBridge(data);
void startApp((visit) => createHashHistory(data, visit));
