import { EMPTY_PAGE } from "../../shared/live/page-protocol";
import { currentSplit } from "./demo-frame";
import { SIGNALS } from "./page-hooks";

const POLL_MILLISECONDS = 40;
/** Between two steps of a navigation Flow may be idle for a moment. */
const CALM_POLLS = 4;
const PATIENCE_MILLISECONDS = 20_000;
const FLOW_ERROR = /^\s*(Could not navigate to|There was an exception while trying to navigate).*/;

let splitBefore: Element | null = null;

/** From a demo with source to one with none, CommonsDemo 5 goes on showing the first. */
export function isStuck(): boolean {
  return splitBefore?.isConnected ?? false;
}

/** Every release of Vaadin's router takes over a click on a `router-link`. */
export function follow(url: string): boolean {
  splitBefore = currentSplit();
  const link = document.createElement("a");
  link.href = url;
  link.toggleAttribute("router-link");
  let taken = false;
  const last = (event: Event): void => {
    taken = event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener("click", last);
  document.body.appendChild(link).click();
  removeEventListener("click", last);
  link.remove();
  return taken;
}

function isBusy(): boolean {
  return !dispatchEvent(new Event(SIGNALS.askIfBusy, { cancelable: true }));
}

/** Vaadin's page starts as an empty outlet, and Flow fills it. */
function isEmpty(): boolean {
  const root = document.querySelector("#outlet") ?? document.body;
  return root.querySelector("*") === null && root.textContent.trim() === "";
}

/** Vite reports a file that it cannot build in an overlay, and the page behind that stays empty. */
function buildError(): string | undefined {
  const overlay = document.querySelector("vite-error-overlay")?.shadowRoot;
  return overlay?.querySelector(".message")?.textContent.trim().slice(0, 400);
}

/** Flow shows this when the server throws while it writes its answer, as for a disabled feature. */
function systemError(): string | undefined {
  const box = document.querySelector(".v-system-error");
  return (box?.querySelector(".caption") ?? box)?.textContent.trim().slice(0, 400);
}

function overlayError(): string | undefined {
  return systemError() ?? (isEmpty() ? buildError() : undefined);
}

export async function settle(): Promise<string | null> {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  for (let calm = 0; calm < CALM_POLLS && performance.now() < deadline;) {
    await new Promise((done) => setTimeout(done, POLL_MILLISECONDS));
    calm = !overlayError() && (isBusy() || isEmpty()) ? 0 : calm + 1;
  }
  const error = overlayError() ?? (isEmpty() ? EMPTY_PAGE : undefined);
  if (error !== undefined) return error;
  return FLOW_ERROR.exec(document.body.innerText)?.[0].trim().slice(0, 400) ?? null;
}
