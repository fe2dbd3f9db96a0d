import { createMemoryHistory } from "../state/navigation/history";
import { startApp } from "./start-app";

// The hidden window that takes pictures has the same page. The main process talks to `studio`.
if (location.hash === "#studio") Object.assign(window, { studio: import("./studio") });
else void startApp(createMemoryHistory);
