import type { Location } from "../../shared/errors/problem";
import type { Input } from "../../shared/preview/protocol/input";
import type { Failure, Update } from "../../shared/preview/protocol/update";
import { startOf } from "./origins";

/** What the pane says over the demo, until it is dismissed or the reader goes on. */
export interface Notice {
  error: boolean;
  message: string;
  at?: Location;
  offer?:
    | { kind: "live" | "reset" | "list" }
    | { kind: "save"; name: string; bytes: Uint8Array }
    | { kind: "link"; url: string }
    | { kind: "demo"; demoId: string; location: string };
}

export function failureNotice({ message, at }: Failure): Notice {
  return { error: true, message, at };
}

/** The one thing of an update that the reader most needs to know. `input` is null at the start. */
export function noticeOf(
  { failures, effects, remarks }: Update,
  input: Input | null,
): Notice | undefined {
  if (failures[0]) return failureNotice(failures[0]);
  for (const effect of effects) {
    if (effect.kind === "navigate" && !input) {
      const { demoId, location } = effect;
      const message = `This view sends its visitor on to /${location}.`;
      return { error: false, message, offer: { kind: "demo", demoId, location } };
    }
    if (effect.kind !== "leave") continue;
    const { url } = effect;
    const message = `This leads out of the demo, to ${url.slice(0, 200)}`;
    return {
      error: false,
      message,
      offer: /^https?:\/\//.test(url) ? { kind: "link", url } : { kind: "live" },
    };
  }
  const remark = remarks.find(({ kind }) => kind !== "assumed" && kind !== "sample-data");
  if (!remark || !input || input.kind === "tick") return undefined;
  const notice = { error: false, message: remark.reason, at: startOf(remark.lines) };
  return remark.kind === "needs-scripts" ? notice : { ...notice, offer: { kind: "live" } };
}
