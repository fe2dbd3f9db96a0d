/** The little of React that is used here. The add-on's bundle brings React itself. */
interface ReactLike {
  createElement: (type: unknown, props?: object) => unknown;
  useSyncExternalStore: (
    subscribe: (changed: () => void) => () => void,
    read: () => number,
  ) => number;
  useEffect: (effect: () => void, dependencies: unknown[]) => void;
}

interface Root {
  render: (element: unknown) => void;
  unmount: () => void;
}

/** Makes Flow's `ReactAdapterElement`, whose properties are React's state and Java's. */
export function reactAdapter(
  react: ReactLike,
  createRoot: (container: Element) => Root,
): CustomElementConstructor {
  return class ReactAdapterElement extends HTMLElement {
    #root: Root | undefined;
    #revision = 0;
    #redraw: (() => void) | undefined;
    readonly #states = new Map<string, { value: unknown; set: (value: unknown) => void }>();
    readonly #dispatchers = new Map<string, (detail?: unknown) => boolean>();
    readonly #whenReady = new Map<string, () => void>();
    readonly #hooks = {
      useState: this.useState.bind(this),
      useCustomEvent: this.useCustomEvent.bind(this),
      useContent: this.useContent.bind(this),
    };
    readonly #subscribe = (changed: () => void): (() => void) => {
      this.#redraw = changed;
      return () => (this.#redraw = undefined);
    };
    readonly #View = (): unknown => {
      react.useSyncExternalStore(this.#subscribe, () => this.#revision);
      return (this as unknown as { render: (hooks: object) => unknown }).render(this.#hooks);
    };

    connectedCallback(): Promise<void> {
      this.#root ??= createRoot(this);
      this.#root.render(react.createElement(this.#View));
      return Promise.resolve();
    }

    async disconnectedCallback(): Promise<void> {
      // An element that is only being moved keeps its state.
      await Promise.resolve();
      if (this.isConnected) return;
      this.#root?.unmount();
      this.#root = undefined;
    }

    addReadyCallback(name: string, callback: () => void): void {
      this.#whenReady.set(name, callback);
    }

    useState(key: string, initial?: unknown): [unknown, (value: unknown) => void] {
      const state = this.#states.get(key) ?? this.#newState(key, initial);
      return [state.value, state.set];
    }

    useCustomEvent(type: string, options: CustomEventInit = {}): (detail?: unknown) => boolean {
      const dispatch =
        this.#dispatchers.get(type) ??
        ((detail: unknown = options.detail) =>
          this.dispatchEvent(new CustomEvent(type, { ...options, detail })));
      this.#dispatchers.set(type, dispatch);
      return dispatch;
    }

    useContent(name: string): unknown {
      react.useEffect(() => this.#whenReady.get(name)?.(), []);
      return react.createElement("flow-content-container", {
        name,
        style: { display: "contents" },
      });
    }

    #newState(key: string, initial: unknown): { value: unknown; set: (value: unknown) => void } {
      const store = (value: unknown): void => {
        state.value = value;
        this.#revision++;
        this.#redraw?.();
      };
      const state = {
        value: (Reflect.get(this, key) as unknown) ?? initial,
        set: (value: unknown): void => {
          store(value);
          this.dispatchEvent(new CustomEvent(`${key}-changed`, { detail: { value } }));
        },
      };
      Object.defineProperty(this, key, { enumerable: true, get: () => state.value, set: store });
      this.#states.set(key, state);
      return state;
    }
  };
}
