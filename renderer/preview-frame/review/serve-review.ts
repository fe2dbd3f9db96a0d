import type { ReviewEvent, ReviewToFrame } from "../../../shared/preview/messages/review-messages";
import { Mirror, type Nodes } from "./mirror";
import { holdStill, settle } from "./still";

/** What a comparison and a picture ask of the frame. None of it waits for the demo's changes. */
export function serveReview(
  nodes: () => Nodes | undefined,
  tell: (event: ReviewEvent) => void,
): void {
  const mirror = new Mirror(nodes, (action) => tell({ kind: "action", action }));
  window.addEventListener("message", ({ source, data }: MessageEvent<ReviewToFrame>) => {
    if (source !== window.parent) return;
    if (data.kind === "share") mirror.share();
    else if (data.kind === "repeat") mirror.repeat(data.action);
    else if (data.kind === "still") holdStill(data.now);
    else if (data.kind === "settle")
      void settle().then((overflow) => tell({ kind: "settled", overflow }));
  });
}
