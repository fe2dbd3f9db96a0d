import Play from "lucide-solid/icons/play";
import { createUniqueId, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { ScriptsOffer } from "../../shared/scripts/calls";

const list = new Intl.ListFormat("en-GB");

function whatRuns({ entries, inlineScripts }: ScriptsOffer): string {
  const names = entries.map(({ reference }) =>
    reference.startsWith("@") ? reference : fileName(reference),
  );
  return list.format([...new Set(names), ...(inlineScripts ? ["the JavaScript in its Java"] : [])]);
}

function whatIsDownloaded({ packages }: ScriptsOffer): string {
  if (packages.length === 0) return "It declares no package to download.";
  return `It downloads ${list.format(packages)} from your npm registry, with what they import.`;
}

export function ConsentOffer(props: { offer: ScriptsOffer; onAccept: () => void }): JSX.Element {
  const description = createUniqueId();
  return (
    <div class="scripts-offer">
      <button
        type="button"
        class="button primary"
        aria-describedby={description}
        onClick={() => props.onAccept()}
      >
        <Play aria-hidden />
        Run scripts
      </button>
      <div id={description}>
        <p>
          This runs {whatRuns(props.offer)}, in a sandbox with no network.{" "}
          {whatIsDownloaded(props.offer)}{" "}
          <span class="quiet">Your answer is kept for this repository.</span>
        </p>
        <Show when={props.offer.warning}>{(warning) => <p class="warning">{warning()}</p>}</Show>
      </div>
    </div>
  );
}
