import type Axe from "axe-core";
import {
  MOST_FINDINGS,
  type Finding,
  type ToFrame,
} from "../../shared/preview/messages/frame-messages";
import { tell } from "./events/parent";
import type { Tree } from "./tree/tree";

/** axe's other rules are mostly about a whole page, which a demo is not. */
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What overflows a view has none of the padding around that view under it. */
const PADDING = 24;

function loadAxe(text: string): typeof Axe {
  if (!("previewAxe" in window))
    document.head.appendChild(Object.assign(document.createElement("script"), { text })).remove();
  return Reflect.get(window, "previewAxe") as typeof Axe;
}

/** The nearest element around this one that a line of Java has made. */
function madeInJava(inner: Node | undefined, tree: Tree | undefined): number | null {
  for (let at = inner ?? null; at; at = at instanceof ShadowRoot ? at.host : at.parentNode) {
    const drawn = tree?.find(at);
    if (drawn?.hasLines) return drawn.id;
  }
  return null;
}

async function findings(script: string, tree: Tree | undefined): Promise<Finding[]> {
  const { violations } = await loadAxe(script).run(
    { include: [document.body], exclude: ["[data-preview-missing]", "[data-preview-page]"] },
    {
      runOnly: WCAG,
      resultTypes: ["violations"],
      elementRef: true,
      iframes: false,
      preload: false,
    },
  );
  const all = violations.flatMap(({ id: rule, help: message, nodes }) =>
    [...new Set(nodes.map(({ element }) => madeInJava(element, tree)))].map((node) => ({
      rule,
      message,
      node,
    })),
  );
  return all.slice(0, MOST_FINDINGS);
}

/** A view that fills its frame gives the frame's own height. */
function contentHeight(): number {
  const { body } = document;
  if (body.scrollHeight > body.clientHeight) return body.scrollHeight + PADDING;
  const bottoms = [...body.children]
    .filter((child) => getComputedStyle(child).position !== "fixed")
    .map((child) => child.getBoundingClientRect().bottom);
  return Math.ceil(Math.max(0, ...bottoms) + parseFloat(getComputedStyle(body).paddingBottom));
}

/** Answers the pane's questions about what is drawn: its accessibility, and its height. */
export function serveExaminations(tree: () => Tree | undefined): void {
  window.addEventListener("message", ({ source, data }: MessageEvent<ToFrame>) => {
    if (source !== window.parent) return;
    if (data.kind === "measure") tell({ kind: "measured", height: contentHeight() });
    else if (data.kind === "audit") {
      const { id } = data;
      findings(data.script, tree()).then(
        (found) => tell({ kind: "audited", id, findings: found, failure: null }),
        (error: unknown) =>
          tell({ kind: "audited", id, findings: [], failure: String(error).slice(0, 1000) }),
      );
    }
  });
}
