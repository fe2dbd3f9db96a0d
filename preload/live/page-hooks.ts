/** The events by which the page's own world talks to the preload script's. */
export const SIGNALS = {
  highlight: "demo-browser-highlight",
  hoverTrigger: "demo-browser-hover-trigger",
  askIfBusy: "demo-browser-ask-if-busy",
};

interface Connector {
  highlight: (target: unknown) => void;
  highlightOnHover: (element: Element, target: unknown) => void;
}

interface Flow {
  clients?: Record<string, { isActive?: () => boolean }>;
  fcCodeViewerConnector?: Connector;
}

/** Runs in the page's world, from its source text: it can use nothing of this module. */
export function hookPage(signals: typeof SIGNALS): void {
  const page = window as { Vaadin?: { Flow?: Flow } };

  // Creating `Vaadin.Flow` ahead of time would mislead the scripts that test for it.
  function whenSet<T extends object, K extends keyof T>(
    owner: T,
    name: K,
    use: (value: NonNullable<T[K]>) => void,
  ): void {
    let current = owner[name];
    if (current) use(current);
    Object.defineProperty(owner, name, {
      configurable: true,
      enumerable: true,
      get: () => current,
      set: (value: T[K]) => {
        if (value && value !== current) use(value);
        current = value;
      },
    });
  }

  function takeOver(connector: Connector): void {
    const { highlightOnHover } = connector;
    connector.highlight = (detail) => dispatchEvent(new CustomEvent(signals.highlight, { detail }));
    connector.highlightOnHover = (element, detail) => {
      element.dispatchEvent(new CustomEvent(signals.hoverTrigger, { detail, composed: true }));
      highlightOnHover.call(connector, element, detail);
    };
  }

  whenSet(page, "Vaadin", (vaadin) =>
    whenSet(vaadin, "Flow", (flow) => whenSet(flow, "fcCodeViewerConnector", takeOver)),
  );
  addEventListener(signals.askIfBusy, (event) => {
    const clients = Object.values(page.Vaadin?.Flow?.clients ?? {});
    if (clients.some((client) => client.isActive?.())) event.preventDefault();
  });
}
