import type { Remark } from "../protocol/update";
import { destinationOf } from "./addresses";
import type { Refusal, Use } from "./frame-messages";
import { isPublicHost } from "./hosts";

/** One line of the pane's list. For a file that was `not-loaded`, `code` is its address. */
export interface Entry extends Omit<Remark, "kind"> {
  kind: Remark["kind"] | "error" | "not-loaded" | "ruled-out";
  /** Allowing this host would let it load. */
  host?: string;
}

/** All that a pane says about the demo on show. */
export interface PreviewReport {
  /** A demo has `settled` when no Java runs, all is drawn and nothing loads. A timer may wake it. */
  state: "starting" | "running" | "loading" | "drawing" | "settled" | "stopped";
  /** Why there is nothing to see; null if there is something. */
  blank: string | null;
  entries: readonly Entry[];
}

function networkReason(host: string, use: Use, why: Refusal): string {
  if (why === "failed") return `${host} is allowed, but did not give it.`;
  if (why === "network")
    return isPublicHost(host)
      ? `It needs the network, and ${host} is not allowed.`
      : "It is at a private, local or numeric address, or at a port, which Preview never asks.";
  if (use === "script" || use === "worker")
    return "Preview runs no script from the network. Live mode does.";
  return `Preview's sandbox has no ${use === "page" ? "pages" : "such connection"} from the network. Live mode has.`;
}

export function refusalEntry(address: string, use: Use, why: Refusal): Omit<Entry, "lines"> {
  const destination = destinationOf(address);
  const code = destination.kind === "served" ? destination.path : address;
  if (destination.kind === "network") {
    const { host } = destination;
    const reason = networkReason(host, use, why);
    return {
      kind: "not-loaded",
      code,
      reason,
      ...(why === "network" && isPublicHost(host) && { host }),
    };
  }
  const reason =
    why === "server"
      ? "Only a server can take this request. Live mode has one."
      : "Preview's sandbox cannot load it in the way that it was asked for. Live mode can.";
  return { kind: "not-loaded", code, reason };
}

/** From the likeliest cause of an empty pane to the least likely. */
const CAUSES: readonly [Entry["kind"], string][] = [
  ["error", "It met an error"],
  ["needs-scripts", "It needs the repository's scripts"],
  ["ruled-out", "The sandbox rules it out"],
  ["not-loaded", "A file was not loaded"],
  ["gave-up", "A statement was skipped"],
  ["needs-server", "It needs a server"],
];

export function whyBlank(entries: readonly Entry[], hasComponents: boolean): string {
  for (const [kind, cause] of CAUSES) {
    const entry = entries.find((each) => each.kind === kind);
    if (entry) return `${cause}${kind === "not-loaded" ? `, ${entry.code}` : ""}: ${entry.reason}`;
  }
  return hasComponents
    ? "Its components are there, but are hidden, empty or have no size."
    : "Its code adds no component.";
}
