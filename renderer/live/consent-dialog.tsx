import type { JSX } from "solid-js";
import type { InputOf } from "../../shared/contract/contract";
import type { RunOffer } from "../../shared/live/state";
import type { RepositoryView } from "../../shared/contract/views";
import { Dialog } from "../ui/dialog";

/** Fixed when the question is put, so that what runs is what was shown. */
export interface Consent extends RunOffer {
  repository: RepositoryView;
  request: InputOf<"live.offer">;
  commit: string | null;
}

function scopeOf({ repository: { origin }, commit }: Consent): string {
  const place = origin?.kind === "clone" ? origin.url : origin?.path;
  return commit
    ? `${place} at commit ${commit.slice(0, 12)}. Another commit asks again.`
    : `${place}, whatever it comes to hold.`;
}

export function ConsentDialog(props: {
  consent: Consent;
  onAgree: () => void;
  onClose: () => void;
}): JSX.Element {
  return (
    <Dialog title={`Run the code of ${props.consent.repository.name}?`} onClose={props.onClose}>
      <p>
        A build can do anything that you can do on this computer: read, change and send your files.
        Run it only if you trust its authors.
      </p>
      <dl class="live-consent">
        <dt>Command</dt>
        <dd>
          <code>{props.consent.command}</code>
        </dd>
        <dt>In</dt>
        <dd>{props.consent.folder}</dd>
        <dt>JDK {props.consent.jdk.version}</dt>
        <dd>{props.consent.jdk.home}</dd>
        <dt>Trust is for</dt>
        <dd>{scopeOf(props.consent)} You can withdraw it in Live mode.</dd>
      </dl>
      <div class="actions">
        <button type="button" class="button" autofocus onClick={() => props.onClose()}>
          Cancel
        </button>
        <button type="button" class="button primary" onClick={() => props.onAgree()}>
          Trust and run
        </button>
      </div>
    </Dialog>
  );
}
