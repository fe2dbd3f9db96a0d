import * as path from "node:path";
import { dist } from "../paths";

export { dist };
export const cliPath = path.join(dist, "main", "cli.js");
export const workerPath = path.join(dist, "main", "worker.cjs");
