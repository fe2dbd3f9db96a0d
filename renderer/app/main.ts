import { createMemoryHistory } from "../state/navigation/history";
import { startApp } from "./start-app";

void startApp(createMemoryHistory);
