import type { VaadinMajor } from "../../../shared/scripts/types";

/**
 * The browser's side of a component that needs more than attributes, properties and children, such
 * as a dialog's renderer or a grid's data provider. It runs once, when its element is created and
 * before any change is applied to it. An add-on's subclass with a tag of its own gets the connector
 * of the class that it extends.
 */
export type Connector<Host extends HTMLElement = HTMLElement> = (
  element: Host,
  frame: Frame,
) => Connection | void;

/** By tag. `never` lets each connector name the type of its own element. */
export type Connectors = Readonly<Record<string, Connector<never>>>;

/** What a connector takes over. Elements in values and arguments arrive as DOM nodes. */
export interface Connection {
  /** Each is called in place of setting that property. A removed property gives undefined. */
  properties?: Readonly<Record<string, (value: never) => void>>;
  /** Called with all the children whenever they change, in place of putting them in the element. */
  children?: (nodes: readonly Node[]) => void;
  /** Called with all the virtual children whenever they change. Nothing else attaches them. */
  virtualChildren?: (nodes: readonly Node[]) => void;
  /** Becomes `element.$connector`, so that the server can call `$connector.name`. */
  calls?: Readonly<Record<string, (...args: never[]) => unknown>>;
  /** After each update that changed the element, one of its children or one of theirs, before calls. */
  changed?: () => void;
  /** The element is released, or its demo ends. Close what it has opened outside itself. */
  dispose?: () => void;
}

/** What the frame does for a connector. To send an event, dispatch it on the element. */
export interface Frame {
  /** Of the components that this frame was built with. */
  readonly vaadin: VaadinMajor;
  /** Whether the user lets the repository's scripts run. Without that, `new Function` throws. */
  readonly scripts: boolean;
  /** Aborted when the element is disposed of: for listeners on other targets. */
  readonly signal: AbortSignal;
  /** Calls a method of this element's component, as `element.$server` does. */
  server(method: string, ...args: unknown[]): Promise<unknown>;
  node(id: number): Node | undefined;
  idOf(node: Node): number | undefined;
  /** The children that the server gave a node, wherever in the document they now are. */
  childrenOf(node: Node): readonly Node[];
  virtualChildrenOf(node: Node): readonly Node[];
  /** Makes `nodes` the children of `parent`, and moves as few as it can, so that focus stays. */
  place(parent: Element, nodes: readonly Node[]): void;
}
