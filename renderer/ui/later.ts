import { lazy, type Component } from "solid-js";

/** A component whose code loads when it is first shown, which keeps start-up short. */
export function later<Props extends object>(
  load: () => Promise<Component<Props>>,
): Component<Props> & { preload: () => Promise<unknown> } {
  return lazy(async () => ({ default: await load() }));
}
