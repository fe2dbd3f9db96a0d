import Copy from "lucide-solid/icons/copy";
import { createSignal, For, Show, type JSX } from "solid-js";
import { dependencyLines } from "../../shared/api/dependency-lines";
import type { Installation, Overview } from "../../shared/api/types";
import { copyText } from "../state/system";
import { IconButton } from "../ui/icon-button";
import { Segments } from "../ui/segments";

const TOOLS = { maven: "Maven", gradle: "Gradle" };
const [tool, setTool] = createSignal<keyof typeof TOOLS>("maven");

export function UseIt(props: {
  installation: Installation;
  vaadinVersions: Overview["vaadinVersions"];
}): JSX.Element {
  const [chosen, setChosen] = createSignal(0);
  const lines = (): ReturnType<typeof dependencyLines> | undefined => {
    const artifact = props.installation.artifacts[chosen()];
    return artifact && dependencyLines(props.installation, artifact, tool());
  };
  return (
    <section class="page-card" aria-label="Use it">
      <h3>
        Use it
        <span class="spacer" />
        <Segments
          label="Build tool"
          choices={["maven", "gradle"]}
          labels={TOOLS}
          chosen={tool()}
          onChoose={setTool}
        />
      </h3>
      <Show when={props.installation.artifacts.length > 1}>
        <select
          class="field"
          aria-label="Artifact"
          onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
        >
          <For each={props.installation.artifacts}>
            {({ artifactId }) => <option>{artifactId}</option>}
          </For>
        </select>
      </Show>
      <Snippet text={lines()?.dependency} what="the dependency" />
      <Snippet text={lines()?.repositories} what="the repository" />
      <p class="quiet">{versionNote(props.installation)}</p>
      <Show when={props.vaadinVersions.length > 0}>
        <div class="page-facts">
          <span class="quiet">Built with Vaadin</span>
          <For each={props.vaadinVersions}>
            {({ version, profile }) => (
              <span
                class="badge"
                title={profile ? `The profile ${profile}` : "The build's default"}
              >
                {version}
              </span>
            )}
          </For>
        </div>
      </Show>
    </section>
  );
}

function versionNote({ version, tag, buildVersion }: Installation): string {
  const read =
    buildVersion && buildVersion !== version
      ? ` The demos and the API here are of ${buildVersion}.`
      : "";
  if (tag) return `${version} is the latest release among the tags.${read}`;
  if (version) return `No tag names a release, so ${version} is the build's own version.`;
  return `No tag names a release, so you must fill in the version.${read}`;
}

function Snippet(props: { text: string | undefined; what: string }): JSX.Element {
  return (
    <Show when={props.text}>
      {(text) => (
        <div class="snippet">
          <pre>
            {text()
              .split(/(<[^>]*>)/)
              .map((part) => (part.startsWith("<") ? <span class="quiet">{part}</span> : part))}
          </pre>
          <IconButton
            icon={Copy}
            label={`Copy ${props.what}`}
            onClick={() => copyText(text(), props.what)}
          />
        </div>
      )}
    </Show>
  );
}
