import { createSignal } from "solid-js";

const [now, setNow] = createSignal(Date.now());
setInterval(() => setNow(Date.now()), 60_000);

/** The time, to the minute, for ages that must not go stale in an open window. */
export { now };
