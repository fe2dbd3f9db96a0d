// The preload script of a live page. It exposes nothing: the page can only ask for a highlight.
import { ipcRenderer, webFrame } from "electron";
import {
  ANSWER_CHANNEL,
  ASK_CHANNEL,
  HIGHLIGHT_CHANNEL,
  type PageAgent,
} from "../shared/live/page-protocol";
import { toOutcome } from "../shared/errors/user-error";
import { ONLY_THE_DEMO, selectTab } from "./live/demo-frame";
import { hookPage, SIGNALS } from "./live/page-hooks";
import { hoverTargets, overflow, triggers } from "./live/page-measures";
import { follow, isStuck, settle } from "./live/page-navigation";
import { setDark } from "./live/page-theme";

const LONGEST_TARGET = 512;

const agent: PageAgent = { setDark, follow, isStuck, selectTab, settle, overflow, triggers };

function onSignal(name: string, use: (target: string | null, event: Event) => void): void {
  const listener = (event: Event): void => {
    const { detail } = event as CustomEvent<unknown>;
    if (detail === null || (typeof detail === "string" && detail.length <= LONGEST_TARGET)) {
      use(detail, event);
    }
  };
  addEventListener(name, listener, { capture: true });
}

onSignal(SIGNALS.highlight, (target) => ipcRenderer.send(HIGHLIGHT_CHANNEL, target));
onSignal(SIGNALS.hoverTrigger, (target, event) => {
  const [element] = event.composedPath();
  if (element) hoverTargets.set(element, target);
});

ipcRenderer.on(ASK_CHANNEL, (_event, id: number, name: keyof PageAgent, args: unknown[]) => {
  void toOutcome((): unknown => Reflect.apply(agent[name], agent, args)).then((outcome) =>
    ipcRenderer.send(ANSWER_CHANNEL, id, outcome),
  );
});

webFrame.insertCSS(ONLY_THE_DEMO);
void webFrame.executeJavaScript(`(${hookPage.toString()})(${JSON.stringify(SIGNALS)})`);
