const underWay = new Set<Promise<unknown>>();
let onBegin = (): void => {};

/** The frame has not settled until this has ended. */
export function during<T>(work: Promise<T>): Promise<T> {
  const ended: Promise<unknown> = Promise.allSettled([work]).then(() => underWay.delete(ended));
  underWay.add(ended);
  onBegin();
  return work;
}

export function onActivity(listener: () => void): void {
  onBegin = listener;
}

/** Waits until nothing has been under way for a moment, as one load often starts the next. */
export async function idle(): Promise<void> {
  do {
    await Promise.all(underWay);
    await new Promise((resolve) => setTimeout(resolve, 50));
  } while (underWay.size > 0);
}
