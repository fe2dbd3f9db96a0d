import type { ToFrame } from "../../shared/preview/messages/frame-messages";
import { forwardKeys } from "./events/keys";
import { tell, tellProblem } from "./events/parent";
import { describeError, isOfAnotherDemo, keepBundle } from "./scripts/hook";
import { Stage } from "./stage";
import { receiveFile } from "./web/server";

const stage = new Stage();
const queue: ToFrame[] = [];
let working = false;

async function handle(message: ToFrame): Promise<void> {
  if (message.kind === "start") await stage.start(message);
  else if (message.kind === "changes") await stage.apply(message.changes);
  else if (message.kind === "mark") stage.pointing.mark(stage.nodes(message.marked));
  else if (message.kind === "inspect")
    stage.pointing.inspect(message.on, message.outlined && stage.nodes(message.outlined));
}

async function work(): Promise<void> {
  for (let message = queue.shift(); message; message = queue.shift())
    await handle(message).catch(tellProblem);
  working = false;
}

function enqueue(message: ToFrame): void {
  const starts = message.kind === "start";
  // Of demos that come faster than they can be drawn, only the last is.
  if (starts) queue.splice(0, Infinity, ...queue.filter(({ kind }) => kind === "inspect"));
  queue.push(message);
  if (working) return;
  working = true;
  if (starts) setTimeout(() => void work());
  else void work();
}

function report(error: unknown): void {
  if (!isOfAnotherDemo(error)) tellProblem(describeError(error));
}

window.addEventListener("message", ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== window.parent) return;
  if (data.kind === "ping") tell({ kind: "pong" });
  else if (data.kind === "file") receiveFile(data);
  else if (data.kind === "bundle") keepBundle(data.bundle);
  else if (data.kind === "pointer-left") stage.pointing.leave("pointer");
  else if (data.kind === "direction") {
    if (data.rightToLeft) document.dir = "rtl";
    else document.documentElement.removeAttribute("dir");
  } else if (data.kind === "theme") {
    document.documentElement.setAttribute("theme", data.dark ? "dark" : "light");
    document.documentElement.style.colorScheme = data.dark ? "dark" : "light";
  } else enqueue(data);
});
window.addEventListener("error", ({ message, error }) => {
  // Browsers report a layout that takes two rounds as an error.
  if (!message.startsWith("ResizeObserver")) report(error ?? message.replace(/^Uncaught /, ""));
});
window.addEventListener("unhandledrejection", ({ reason }) => report(reason));
forwardKeys();

tell({ kind: "ready" });
