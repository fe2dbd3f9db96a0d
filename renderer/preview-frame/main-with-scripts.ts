// The entry of the frames that can run an add-on's scripts.
import "./scripts/lock-down";
import "./main";
import modules from "virtual:frame-modules";
import { onScripts } from "./scripts/hook";
import { Loader } from "./scripts/loader";

const loader = new Loader(modules);
onScripts((bundle, entries) => loader.load(bundle, entries));
