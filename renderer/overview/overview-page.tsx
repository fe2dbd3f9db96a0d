import BookOpen from "lucide-solid/icons/book-open";
import { createSignal, For, Show, type JSX } from "solid-js";
import type { Api, Document, Overview } from "../../shared/api/types";
import { allDemos } from "../../shared/catalog/find-demo";
import type { Demo } from "../../shared/catalog/types";
import type { RepositoryView } from "../../shared/contract/views";
import { createResolver } from "../../shared/address/source-url";
import { folderOf, joinInside } from "../../shared/files/paths";
import { call } from "../api";
import { useNavigation } from "../state/navigation/navigation";
import { openInBrowser } from "../state/system";
import { createAnswer } from "../ui/create-answer";
import { EmptyState } from "../ui/empty-state";
import { Prose } from "../ui/prose/prose";
import { usePages } from "./page-switch";
import { UseIt } from "./use-it";

export function OverviewPage(props: {
  repository: RepositoryView;
  api: Api | undefined;
}): JSX.Element {
  const overview = createAnswer(() => call("api.overview", props.repository.key));
  return (
    <Show
      when={overview.value()}
      fallback={
        <Show when={overview.error()} fallback={<p class="page-wait quiet">Reading…</p>}>
          <EmptyState icon={BookOpen} title="The overview cannot be shown" alert>
            <p>{overview.error()}</p>
          </EmptyState>
        </Show>
      }
    >
      {(found) => (
        <div class="page-scroller" role="region" aria-label="Overview" tabIndex={0}>
          <div class="overview">
            <Heading overview={found()} repository={props.repository} />
            <div class="overview-side">
              <Show when={found().installation}>
                {(installation) => (
                  <UseIt installation={installation()} vaadinVersions={found().vaadinVersions} />
                )}
              </Show>
              <Components api={props.api} />
              <Demos repository={props.repository} />
            </div>
            <div class="overview-text">
              <For each={found().unread}>
                {({ path, reason }) => (
                  <p class="warning">
                    {path} is not shown. {reason}
                  </p>
                )}
              </For>
              <Show when={found().readme} fallback={<p class="quiet">There is no README here.</p>}>
                {(readme) => <Readme readme={readme()} repository={props.repository} />}
              </Show>
              <Show when={found().licence}>
                {(licence) => (
                  <details class="page-fold">
                    <summary>The licence in full ({licence().path})</summary>
                    <pre class="licence-text">{licence().text}</pre>
                  </details>
                )}
              </Show>
            </div>
          </div>
        </div>
      )}
    </Show>
  );
}

function Heading(props: { overview: Overview; repository: RepositoryView }): JSX.Element {
  const version = (): string | null | undefined => props.overview.installation?.version;
  return (
    <div class="page-heading">
      <h2>{props.overview.name ?? props.repository.name}</h2>
      <Show when={props.overview.description}>
        <p class="page-lead">{props.overview.description}</p>
      </Show>
      <div class="page-facts">
        <Show when={version()}>
          <span class="badge accent">{version()}</span>
        </Show>
        <Show when={props.overview.licenceName}>
          <span class="badge">{props.overview.licenceName}</span>
        </Show>
        <Show when={props.repository.webUrl}>
          {(url) => (
            <button type="button" class="link" onClick={() => openInBrowser(url())}>
              {url().replace(/^https?:\/\//, "")}
            </button>
          )}
        </Show>
      </div>
    </div>
  );
}

function Readme(props: { readme: Document; repository: RepositoryView }): JSX.Element {
  /** A link to another file of the repository leads to its page on the web. */
  const webPage = (address: string): string | undefined => {
    const { webUrl, webRef } = props.repository;
    const file = address.replace(/[?#].*/, "");
    const path = joinInside(file.startsWith("/") ? "" : folderOf(props.readme.path), file);
    if (!webUrl || !path || address.includes(":")) return undefined;
    return (
      createResolver([]).pageUrl({ webUrl, ref: webRef ?? "HEAD", path, line: 1 }) ?? undefined
    );
  };
  return (
    <Prose
      class="document"
      html={props.readme.html}
      picture={(address) => props.readme.pictures.find((each) => each.address === address)?.dataUrl}
      link={webPage}
      onLink={openInBrowser}
    />
  );
}

const MOST_COMPONENTS = 8;

function Components(props: { api: Api | undefined }): JSX.Element {
  const showPage = usePages();
  const listed = (): Api["classes"] => props.api?.classes.filter(({ isPublic }) => isPublic) ?? [];
  const components = (): Api["classes"] =>
    listed()
      .filter(({ isComponent }) => isComponent)
      .slice(0, MOST_COMPONENTS);
  return (
    <Show when={listed().length > 0}>
      <section class="page-card" aria-label="API">
        <h3>API</h3>
        <ul class="page-list">
          <For each={components()}>
            {({ name, className, tag }) => (
              <li>
                <button type="button" onClick={() => showPage(className)}>
                  <span class="ellipsis">{name}</span>
                  {tag && <code class="quiet ellipsis">{`<${tag}>`}</code>}
                </button>
              </li>
            )}
          </For>
          <Show when={listed().length > components().length}>
            <li>
              <button type="button" class="quiet" onClick={() => showPage("api")}>
                All public types ({listed().length})
              </button>
            </li>
          </Show>
        </ul>
      </section>
    </Show>
  );
}

function Demos(props: { repository: RepositoryView }): JSX.Element {
  const { showDemo } = useNavigation();
  const [query, setQuery] = createSignal("");
  const all = (): ReturnType<typeof allDemos> => allDemos(props.repository.catalog);
  const found = (): Demo[] => {
    const words = query().toLowerCase().split(/\s+/);
    return all().flatMap(({ group, demo }) => {
      const text = [demo.label, demo.title, demo.route, group.title].join(" ").toLowerCase();
      return words.every((word) => text.includes(word)) ? demo : [];
    });
  };
  return (
    <Show when={all().length > 0}>
      <section class="page-card" aria-label="Demos">
        <h3>
          Demos <span class="badge">{all().length}</span>
        </h3>
        <input
          type="search"
          class="field"
          aria-label="Find a demo"
          placeholder="Find a demo"
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <ul class="page-list">
          <For
            each={found()}
            fallback={<li class="quiet">No demo has that in its name or route.</li>}
          >
            {({ id, label, route }) => (
              <li>
                <button type="button" onClick={() => showDemo(id)}>
                  <span class="ellipsis">{label}</span>
                  {route && <span class="quiet ellipsis">/{route}</span>}
                </button>
              </li>
            )}
          </For>
        </ul>
      </section>
    </Show>
  );
}
