import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { onTestFinished } from "vitest";

/** A data folder that lasts for one test, with the messages that its stores report. */
export function temporaryHome() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "demo-home-"));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  const reports: string[] = [];
  return { home, reports, report: (message: string) => void reports.push(message) };
}
