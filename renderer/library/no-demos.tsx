import SearchX from "lucide-solid/icons/search-x";
import { For, type JSX } from "solid-js";
import { whyNoDemos } from "../../shared/catalog/no-demos";
import type { RepositoryView } from "../../shared/contract/views";
import { EmptyState } from "../ui/empty-state";

export function NoDemos(props: { repository: RepositoryView }): JSX.Element {
  const why = (): ReturnType<typeof whyNoDemos> => whyNoDemos(props.repository.catalog);
  const title = (): string =>
    `No ${why().files.length > 0 ? "Java views" : "demos"} in ${props.repository.name}`;
  return (
    <EmptyState icon={SearchX} title={title()}>
      <p>{why().reason}</p>
      <div>
        <For each={why().files}>
          {(path) => (
            <div>
              <code>{path}</code>
            </div>
          )}
        </For>
      </div>
    </EmptyState>
  );
}
