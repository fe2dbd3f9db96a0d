import Square from "lucide-solid/icons/square";
import { createSignal, onCleanup, type JSX } from "solid-js";
import { PHASES, type Phase } from "../../shared/live/state";
import { stopServer } from "./live-session";
import { ServerLog } from "./log-view";

function clock(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export function BuildProgress(props: {
  phase: Phase;
  startedAt: number;
  onPreview: () => void;
}): JSX.Element {
  const [now, setNow] = createSignal(Date.now());
  const timer = setInterval(() => setNow(Date.now()), 1000);
  onCleanup(() => clearInterval(timer));
  return (
    <div class="pane">
      <div class="bar live-bar">
        <strong class="ellipsis" role="status">
          {PHASES[props.phase]}…
        </strong>
        <span class="quiet live-clock">{clock(now() - props.startedAt)}</span>
        <span class="spacer" />
        <button type="button" class="button plain" onClick={() => props.onPreview()}>
          Preview meanwhile
        </button>
        <button type="button" class="button plain" onClick={stopServer}>
          <Square aria-hidden />
          Stop
        </button>
        <div class="live-busy" />
      </div>
      <ServerLog />
    </div>
  );
}
