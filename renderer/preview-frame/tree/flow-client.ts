import { place } from "./place";
import type { Tree } from "./tree";

/** The part of Flow's client that add-ons use to reach a component by its node's id. */
export function provideFlowClient(tree: () => Tree | undefined): void {
  const getByNodeId = (id: unknown): Node | undefined => tree()?.node(Number(id));
  const client = {
    getByNodeId,
    getNodeId: (node: Node) => tree()?.find(node)?.id ?? -1,
    isActive: () => false,
  };
  const FlowComponentHost = {
    getNode: (_app: string, id: unknown) => getByNodeId(id),
    setChildNodes: (_app: string, ids: unknown[], root: Element) =>
      place(
        root,
        ids.flatMap((id) => getByNodeId(id) ?? []),
      ),
    patchVirtualContainer: () => {},
  };
  const globals = window as { Vaadin?: { Flow?: object } };
  const vaadin = (globals.Vaadin ??= {});
  Object.assign(vaadin, { FlowComponentHost, Flow: { ...vaadin.Flow, clients: { ROOT: client } } });

  customElements.define(
    "flow-component-renderer",
    class extends HTMLElement {
      static readonly observedAttributes = ["nodeid"];

      get nodeid(): string {
        return this.getAttribute("nodeid") ?? "";
      }

      set nodeid(id: string) {
        this.setAttribute("nodeid", id);
      }

      attributeChangedCallback(): void {
        if (this.isConnected) this.connectedCallback();
      }

      connectedCallback(): void {
        // The component may come later in the same update.
        queueMicrotask(() => {
          if (this.nodeid !== "") FlowComponentHost.setChildNodes("", [this.nodeid], this);
        });
      }
    },
  );
}
