import { WEB_ORIGIN } from "../../../shared/preview/messages/addresses";
import { tell } from "../events/parent";
import { serveNestedPages } from "./nested-page";
import { answerRequest, hookRequests } from "./requests";
import { serveScripts } from "./scripts";
import { refuse, servePackages } from "./server";
import { serveWorkers } from "./workers";

export interface ScriptSupport {
  importModule: (url: string) => Promise<unknown>;
  moduleAsScript: (code: string, url: string) => string;
  packageFile: (path: string) => Uint8Array | undefined;
}

/** The sandbox would ignore these without a word. */
function reportDialogs(): void {
  const answers = { alert: undefined, confirm: false, prompt: null, print: undefined };
  for (const [name, answer] of Object.entries(answers))
    Reflect.set(window, name, (...args: unknown[]) => {
      const call = `${name}(${args.length > 0 ? `“${String(args[0]).slice(0, 300)}”` : ""})`;
      tell({ kind: "ruled-out", message: `Preview's sandbox shows no dialog for ${call}.` });
      return answer;
    });
}

/** The ways of loading that only a script has. */
export function serveForScripts(support: ScriptSupport): void {
  hookRequests({
    base: `${WEB_ORIGIN}/`,
    answer: answerRequest,
    onRefused: (url, why) => refuse(url, "data", why),
  });
  serveScripts(support.importModule);
  serveWorkers(support.moduleAsScript);
  servePackages(support.packageFile);
  serveNestedPages();
  reportDialogs();
}
