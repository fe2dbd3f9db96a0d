import CircleAlert from "lucide-solid/icons/circle-alert";
import X from "lucide-solid/icons/x";
import { Show, type JSX } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import { fileName } from "../../shared/files/paths";
import { IconButton } from "../ui/icon-button";
import type { Notice } from "./notice";

type Offer = NonNullable<Notice["offer"]>;

const OFFERS: Record<Offer["kind"], string> = {
  live: "Go to Live",
  reset: "Start again",
  link: "Open in browser",
  demo: "Follow",
  list: "Details",
  save: "Save",
};

export function NoticeView(props: {
  notice: Notice | undefined;
  hasLive: boolean;
  onShow: (at: Location) => void;
  onAccept: (offer: Offer) => void;
  onDismiss: () => void;
}): JSX.Element {
  return (
    <div role="status" class="preview-status">
      <Show when={props.notice} keyed>
        {({ error, message, at, offer }) => (
          <div class="preview-notice" classList={{ failed: error }}>
            {error && <CircleAlert aria-label="Error" role="img" />}
            <span class="preview-message">
              {message}{" "}
              {at && (
                <button type="button" class="link" onClick={() => props.onShow(at)}>
                  {fileName(at.path)}:{at.line}
                </button>
              )}
            </span>
            {offer && (offer.kind !== "live" || props.hasLive) && (
              <button type="button" class="link" onClick={() => props.onAccept(offer)}>
                {OFFERS[offer.kind]}
              </button>
            )}
            <IconButton icon={X} label="Dismiss" onClick={() => props.onDismiss()} />
          </div>
        )}
      </Show>
    </div>
  );
}
