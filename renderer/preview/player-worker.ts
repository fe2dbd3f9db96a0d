let hasStarted = false;
let early: { worker: Worker; said: unknown[] } | undefined;

function start(address: string): Worker {
  hasStarted = true;
  // A module starts in half the time, but a page on disk can start none from memory.
  const type = /^(blob|data):/.test(address) ? "classic" : "module";
  return new Worker(address, { name: "Preview", type });
}

/** The first preview waits longest for its worker, so that starts while the pane is still loading. */
export function startPlayerEarly(address: string): void {
  if (hasStarted) return;
  const { worker, said } = (early = { worker: start(address), said: [] as unknown[] });
  worker.onmessage = ({ data }) => said.push(data);
  worker.onerror = () => (early = undefined);
}

/** A worker that no demo has used. Listen to it at once. */
export function playerWorker(address: string): Worker {
  if (!early) return start(address);
  const { worker, said } = early;
  early = undefined;
  queueMicrotask(() => {
    for (const data of said) worker.dispatchEvent(new MessageEvent("message", { data }));
  });
  return worker;
}
