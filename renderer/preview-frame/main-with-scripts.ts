// The entry of the frames that can run an add-on's scripts.
import "./scripts/lock-down";
import "./main";
import modules from "virtual:frame-modules";
import { WEB_ORIGIN } from "../../shared/preview/messages/addresses";
import { forwardConsole } from "./scripts/console";
import { onScripts, packageFile } from "./scripts/hook";
import { Loader } from "./scripts/loader";
import { moduleAsScript } from "./scripts/module-text";
import { RunTimeModules } from "./scripts/run-time-modules";
import { serveForScripts } from "./web/for-scripts";
import { textAt } from "./web/server";

/** Where a real build's bundle is, which its relative imports start from. */
const BUNDLE_URL = `${WEB_ORIGIN}/VAADIN/build/bundle.js`;

forwardConsole();

const served = new RunTimeModules((url) => textAt(url, "script"));
const importModule = (address: string): ReturnType<RunTimeModules["import"]> =>
  served.import(address, BUNDLE_URL);
serveForScripts({ importModule, moduleAsScript, packageFile });

const loader = new Loader(modules, importModule);
onScripts((bundle, entries) => loader.load(bundle, entries));
