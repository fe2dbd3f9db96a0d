import "./pages.css";
import { Show, type JSX } from "solid-js";
import type { RepositoryView } from "../../shared/contract/views";
import { readApi } from "../state/reading/add-on";
import { useReading } from "../state/reading/reading";
import { createAnswer } from "../ui/create-answer";
import { ApiPage } from "./api-page";
import { OverviewPage } from "./overview-page";

/** The overview or an API page, in the demo's place. */
export function Pages(props: { repository: RepositoryView }): JSX.Element {
  const { arrival } = useReading();
  return (
    <Show when={props.repository.key.id} keyed>
      {(_) => {
        const api = createAnswer(() => readApi(props.repository));
        return (
          <Show
            when={arrival()?.page === "overview"}
            fallback={<ApiPage repository={props.repository} api={api} />}
          >
            <OverviewPage repository={props.repository} api={api.value()} />
          </Show>
        );
      }}
    </Show>
  );
}
