// The entry of the frames that can run an add-on's scripts.
import "./lock-down";
import "../main";
import modules from "virtual:frame-modules";
import { onScripts } from "./hook";
import { Loader } from "./loader";

const loader = new Loader(modules);
onScripts((run) => loader.load(run));
