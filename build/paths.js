import * as path from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The built app. */
export const dist = path.resolve(process.env.DEMO_BROWSER_DIST || path.join(root, "dist"));
