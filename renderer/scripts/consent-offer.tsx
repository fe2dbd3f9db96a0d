import Play from "lucide-solid/icons/play";
import { createUniqueId, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { ScriptsOffer } from "../../shared/scripts/calls";
import { needsScripts } from "../../shared/scripts/types";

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

function whatLibraries(classes: readonly string[]): string {
  const named = [
    ...classes.slice(0, 5),
    ...counted(Math.max(0, classes.length - 5), "more", "more"),
  ];
  return `It downloads the sources of the Maven libraries that hold ${list.format(named)}, and of those that they use.`;
}

function summaryOf({ entries, packages }: ScriptsOffer, classes: readonly string[]): string {
  const parts = [
    ...counted(entries.length, "script"),
    ...counted(packages.length, "package"),
    ...counted(classes.length, "library class", "library classes"),
  ];
  return `This demo needs ${list.format(parts) || "to run JavaScript"}.`;
}

export function ConsentOffer(props: {
  offer: ScriptsOffer;
  classes: string[];
  onAccept: () => void;
}): JSX.Element {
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
        {needsScripts(props.offer) ? "Run scripts" : "Get libraries"}
      </button>
      <details>
        <summary id={description} class="ellipsis">
          {summaryOf(props.offer, props.classes)}{" "}
          <Show when={props.offer.warning}>
            <span class="warning">Chromium's own sandbox is off.</span>
          </Show>
        </summary>
        <p>
          {needsScripts(props.offer)
            ? `This runs ${whatRuns(props.offer) || "its packages' files"}, in a sandbox. ${whatIsDownloaded(props.offer)}`
            : "This also lets the add-on and its libraries run scripts in a sandbox, and download npm packages."}{" "}
          {props.classes.length > 0 && whatLibraries(props.classes)}{" "}
          <span class="quiet">Your answer is kept for this repository.</span>
        </p>
        <Show when={props.offer.warning}>{(warning) => <p class="warning">{warning()}</p>}</Show>
      </details>
    </div>
  );
}
