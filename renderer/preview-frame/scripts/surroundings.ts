/** The sandbox has no storage and throws at a look, which would stop many a library as it loads. */
function storageInMemory(): Storage {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value: unknown) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
}

/** Gives scripts what they take for granted on a page of Flow's. */
export function prepareSurroundings(): void {
  for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { value: storageInMemory(), configurable: true });
  Object.defineProperty(document, "cookie", { get: () => "", set: () => {}, configurable: true });
  // A script asks `"serviceWorker" in navigator`, and the sandbox throws at the look that follows.
  Reflect.deleteProperty(Navigator.prototype, "serviceWorker");
  const globals = window as { Vaadin?: { Flow?: object } };
  const vaadin = (globals.Vaadin ??= {});
  vaadin.Flow = { tryCatchWrapper: (work: unknown) => work, ...vaadin.Flow };
}
