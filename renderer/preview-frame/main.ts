import type { ToFrame } from "../preview/frame-protocol";
import { collectGarbageWhenIdle } from "../ui/collect-garbage";
import "./components";
import { closeOverlays, drawPreview } from "./draw";
import type { Drawing } from "./drawing";
import { startDrawing, tell } from "./parent";
import { Pointing } from "./pointing";
import { applyStylesheets, installStyles } from "./styles";

installStyles();
const stage = document.body.appendChild(document.createElement("main"));
const pointing = new Pointing();
let shown: { subject: string; drawing: Drawing } | undefined;

function draw({ drawing: number, subject, preview }: Extract<ToFrame, { kind: "draw" }>): void {
  startDrawing(number);
  collectGarbageWhenIdle();
  const top = shown?.subject === subject ? stage.scrollTop : 0;
  try {
    if (shown) closeOverlays(shown.drawing);
    stage.replaceChildren();
    applyStylesheets(preview.stylesheets);
    shown = { subject, drawing: drawPreview(preview, stage) };
    pointing.follow(shown.drawing);
    stage.scrollTo(0, top);
    tell({ kind: "drawn" });
  } catch (error) {
    tell({ kind: "failed", message: String(error) });
  }
}

let nextDrawing: Extract<ToFrame, { kind: "draw" }> | undefined;

window.addEventListener("message", ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== window.parent) return;
  if (data.kind === "theme")
    document.documentElement.setAttribute("theme", data.dark ? "dark" : "light");
  else if (data.kind === "pointer-left") pointing.leave("pointer");
  else if (data.kind === "inspect") pointing.inspect(data.on, data.line);
  else if (data.kind === "draw") {
    // Of demos that come faster than they can be drawn, only the last is.
    nextDrawing = data;
    setTimeout(() => nextDrawing === data && draw(data));
  }
});

// No link may take the frame anywhere.
for (const type of ["click", "auxclick", "dragstart"]) {
  window.addEventListener(
    type,
    (event) => {
      const link = event
        .composedPath()
        .find((target) => target instanceof Element && target.localName === "a");
      if (!link) return;
      event.preventDefault();
      const isMarkup =
        link instanceof HTMLAnchorElement &&
        link.getRootNode() === document &&
        !shown?.drawing.nodes.get(link)?.listeners;
      if (type === "click" && isMarkup) tell({ kind: "needs-live", lines: null });
    },
    true,
  );
}

// The window's shortcuts work while the focus is in the frame. Keys that edit text stay here.
window.addEventListener(
  "keydown",
  (event) => {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey, target } = event;
    const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    const edits = (typing && altKey) || (!shiftKey && !altKey && /^[acvxyz]$/i.test(key));
    const closesOverlay =
      document.querySelector("body > [opened]:not(vaadin-tooltip-overlay)") !== null;
    const forwarded = key === "Escape" ? !closesOverlay : (ctrlKey || metaKey || altKey) && !edits;
    if (!forwarded) return;
    // The browser's own meaning of a shortcut, such as Back or Find, would come on top.
    if (!typing && key !== "Escape" && !/^(Tab|F\d+)$/.test(key)) event.preventDefault();
    tell({ kind: "key", keystroke: { key, code, ctrlKey, metaKey, altKey, shiftKey } });
  },
  true,
);

tell({ kind: "ready" });
