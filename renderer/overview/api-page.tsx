import Braces from "lucide-solid/icons/braces";
import { createMemo, createSignal, For, Match, Show, Switch, type JSX } from "solid-js";
import type { Api, ApiClass } from "../../shared/api/types";
import type { RepositoryView } from "../../shared/contract/views";
import type { Problem } from "../../shared/errors/problem";
import { useReading } from "../state/reading/reading";
import type { Answer } from "../ui/create-answer";
import { EmptyState } from "../ui/empty-state";
import { ClassPage } from "./class-page";
import { usePages } from "./page-switch";

/** The add-on's public types, with one of them open. */
export function ApiPage(props: { repository: RepositoryView; api: Answer<Api> }): JSX.Element {
  const { arrival } = useReading();
  const listed = createMemo(() =>
    (props.api.value()?.classes ?? [])
      .filter(({ isPublic }) => isPublic)
      .toSorted((a, b) => a.name.localeCompare(b.name, "en")),
  );
  /** With no class named, the component that the demos use most. */
  const shown = createMemo(() => {
    const page = arrival()?.page;
    if (page !== "api")
      return props.api.value()?.classes.find(({ className }) => className === page);
    return listed().toSorted(
      (a, b) => Number(b.isComponent) - Number(a.isComponent) || b.usedIn.length - a.usedIn.length,
    )[0];
  });
  return (
    <Switch fallback={<p class="page-wait quiet">Reading the add-on's classes…</p>}>
      <Match when={props.api.error()}>
        <EmptyState icon={Braces} title="The API cannot be shown" alert>
          <p>{props.api.error()}</p>
        </EmptyState>
      </Match>
      <Match when={props.api.value() && listed().length === 0}>
        <EmptyState icon={Braces} title={`No add-on in ${props.repository.name}`}>
          <p>No module without demos has a public class in its main sources.</p>
          <ApiProblems problems={props.api.value()?.problems ?? []} />
        </EmptyState>
      </Match>
      <Match when={props.api.value()}>
        {(api) => (
          <div class="api-page">
            <TypeList types={listed()} shown={shown()} problems={api().problems} />
            <Show
              when={shown()}
              keyed
              fallback={
                <EmptyState icon={Braces} title="There is no such class here">
                  <p>{arrival()?.page} is not among the add-on's public types. Choose another.</p>
                </EmptyState>
              }
            >
              {(type) => <ClassPage api={api()} type={type} />}
            </Show>
          </div>
        )}
      </Match>
    </Switch>
  );
}

function ApiProblems(props: { problems: Problem[] }): JSX.Element {
  return <For each={props.problems}>{({ message }) => <p class="warning">{message}</p>}</For>;
}

function TypeList(props: {
  types: ApiClass[];
  shown: ApiClass | undefined;
  problems: Problem[];
}): JSX.Element {
  const showPage = usePages();
  const [query, setQuery] = createSignal("");
  const has = ({ name }: { name: string }): boolean =>
    name.toLowerCase().includes(query().trim().toLowerCase());
  const found = createMemo(() => props.types.filter((type) => has(type) || type.members.some(has)));
  const group = (title: string, ofComponents: boolean): JSX.Element => {
    const types = (): ApiClass[] =>
      found().filter(({ isComponent }) => isComponent === ofComponents);
    return (
      <Show when={types().length > 0}>
        <h2>{title}</h2>
        <ul class="page-list">
          <For each={types()}>
            {(type) => (
              <li>
                <button
                  type="button"
                  title={type.className}
                  aria-current={type === props.shown ? "page" : undefined}
                  onClick={() =>
                    showPage(type.className, has(type) ? undefined : type.members.find(has)?.id)
                  }
                >
                  <span class="ellipsis">{type.name}</span>
                </button>
              </li>
            )}
          </For>
        </ul>
      </Show>
    );
  };
  return (
    <nav class="type-list" aria-label="Public types">
      <input
        type="search"
        class="field"
        aria-label="Find a type or a member"
        placeholder="Find a type or member"
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <ApiProblems problems={props.problems} />
      {group("Components", true)}
      {group("Other types", false)}
      <Show when={found().length === 0}>
        <p class="quiet">No type or member has that name.</p>
      </Show>
    </nav>
  );
}
