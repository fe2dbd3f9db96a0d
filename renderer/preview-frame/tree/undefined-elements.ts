import type { NodeChange } from "../../../shared/preview/protocol/update";
import { drawCard } from "../content/card";
import { isCustomTag } from "../content/safe-content";
import { tellProblem } from "../events/parent";
import { loadFailures } from "../scripts/hook";
import { idle } from "../web/activity";
import type { Tree } from "./tree";

const PATIENCE_MILLISECONDS = 1000;

/** An element that no script defines, and that shows nothing, gets a card that says so. */
export function watchForUndefined(tree: Tree, changes: readonly NodeChange[]): void {
  const doubtful = changes.filter(
    ({ create, card }) =>
      create && !card && isCustomTag(create.tag) && !customElements.get(create.tag),
  );
  if (doubtful.length === 0) return;
  const patience = loadFailures.length > 0 ? 0 : PATIENCE_MILLISECONDS;
  // The script that defines it may still be on its way.
  void new Promise((resolve) => setTimeout(resolve, patience)).then(idle).then(() => {
    for (const { id, create } of doubtful) {
      const element = tree.node(id);
      if (!(element instanceof HTMLElement) || !create || customElements.get(create.tag)) continue;
      if (element.shadowRoot || element.hasChildNodes()) continue;
      const [failure] = loadFailures;
      const explanation =
        failure ??
        `No script defines <${create.tag}>. Check the component's @JsModule, and the name that its script defines.`;
      const host = element.appendChild(document.createElement("preview-card"));
      const card = { tag: create.tag, settings: [], source: null };
      drawCard(host, { type: create.type, card, explanation, onSource: () => undefined });
      if (failure === undefined) tellProblem(explanation, { node: id });
      void customElements.whenDefined(create.tag).then(() => host.remove());
    }
  });
}
