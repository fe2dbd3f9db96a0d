import { For, type JSX } from "solid-js";
import type { LibraryProblem } from "../../shared/maven/library";
import { call } from "../api";
import { library } from "../state/library";
import { attempt } from "../state/notices";

/** The demo runs, though not with the very version that its build names. */
export function isNote({ code }: LibraryProblem): boolean {
  return code === "library-replaced";
}

/** The other places from which the user can let a library come. */
export function Remedies(props: { id: string; problems: readonly LibraryProblem[] }): JSX.Element {
  const hosts = (): string[] =>
    props.problems
      .flatMap(({ repositories = [] }) => repositories)
      .filter((url, at, all) => all.findIndex((it) => hostOf(it) === hostOf(url)) === at);
  const others = (): ReturnType<typeof library> => library().filter(({ id }) => id !== props.id);
  const artifacts = (): string[] =>
    others().length > 0
      ? [...new Set(props.problems.flatMap(({ artifact }) => artifact ?? []))]
      : [];
  return (
    <>
      <For each={hosts()}>
        {(url) => (
          <button
            type="button"
            class="button"
            title={`The build names ${url}. Your answer is kept for this repository.`}
            onClick={() => attempt(call("maven.allow", { id: props.id, url, allowed: true }))}
          >
            Download from {hostOf(url)}
          </button>
        )}
      </For>
      <For each={artifacts()}>
        {(artifact) => (
          <select
            aria-label={`Take ${artifact} from a repository in your library`}
            onChange={({ currentTarget: { value: to } }) =>
              attempt(call("maven.link", { id: props.id, artifact, to }))
            }
          >
            <option selected disabled>
              Take {artifact.replace(/.*:/, "")} from…
            </option>
            <For each={others()}>{({ id, name }) => <option value={id}>{name}</option>}</For>
          </select>
        )}
      </For>
    </>
  );
}

export function hostOf(url: string): string {
  return new URL(url).host;
}
