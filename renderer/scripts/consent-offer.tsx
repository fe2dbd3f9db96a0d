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

function counted(count: number, one: string, many = `${one}s`): string[] {
  return count === 0 ? [] : [`${count} ${count === 1 ? one : many}`];
}

function summaryOf({ entries, packages }: ScriptsOffer): string {
  const parts = [...counted(entries.length, "script"), ...counted(packages.length, "package")];
  return `This demo needs ${list.format(parts) || "to run JavaScript"}.`;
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
      <details>
        <summary id={description} class="ellipsis">
          {summaryOf(props.offer)}{" "}
          <Show when={props.offer.warning}>
            <span class="warning">Chromium's own sandbox is off.</span>
          </Show>
        </summary>
        <p>
          This runs {whatRuns(props.offer) || "its packages' files"}, in a sandbox.{" "}
          {whatIsDownloaded(props.offer)}{" "}
          <span class="quiet">Your answer is kept for this repository.</span>
        </p>
        <Show when={props.offer.warning}>{(warning) => <p class="warning">{warning()}</p>}</Show>
      </details>
    </div>
  );
}
