// The entry of the frames that can run an add-on's scripts.
import "./scripts/lock-down";
import "./main";
import modules from "virtual:frame-modules";
import { onScripts } from "./scripts/hook";
import { Loader } from "./scripts/loader";
import { serveForScripts } from "./web/for-scripts";

serveForScripts({
  importModule: () => Promise.reject(new Error("A module of the web root cannot be run.")),
  moduleAsScript: (code) => code,
  packageFile: () => undefined,
});

const loader = new Loader(modules);
onScripts((bundle, entries) => loader.load(bundle, entries));
