import { startApp } from "./app/start-app";
import { createMemoryHistory } from "./navigation/history";

void startApp(createMemoryHistory);
