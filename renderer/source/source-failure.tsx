import CloudDownload from "lucide-solid/icons/cloud-download";
import FileX from "lucide-solid/icons/file-x";
import { Show, type JSX } from "solid-js";
import type { Failure } from "../../shared/errors/user-error";
import { call } from "../api";
import { isDesktop } from "../state/edition";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import type { SourceRequest } from "../state/reading/sources";
import { runTask } from "../state/task";
import { EmptyState } from "../ui/empty-state";

export function SourceFailure(props: { request: SourceRequest; failure: Failure }): JSX.Element {
  const { declaredSources, readAgain } = useReading();
  const { showLocation } = useNavigation();
  const download = (url: string): void => {
    const { repository } = props.request;
    runTask({
      label: "Fetching the source",
      work: () => call("source.fetch", { repository, url }),
      done: readAgain,
    });
  };
  return (
    <Show
      when={props.failure.code === "not-fetched" && props.request.url}
      fallback={
        <EmptyState
          icon={FileX}
          title={
            props.failure.code === "file-missing"
              ? "This source is missing"
              : "This source cannot be shown"
          }
        >
          <p>{props.failure.message}</p>
          <Show when={declaredSources().find(({ path }) => path === props.request.path)}>
            {(source) => (
              <button
                type="button"
                class="button"
                onClick={() => showLocation(source().declaredAt)}
              >
                Show where it is declared
              </button>
            )}
          </Show>
        </EmptyState>
      }
    >
      {(url) => (
        <EmptyState icon={CloudDownload} title="This source is in another repository">
          <p>{url()}</p>
          <Show when={isDesktop()}>
            <button type="button" class="button primary" onClick={() => download(url())}>
              Fetch and keep
            </button>
          </Show>
        </EmptyState>
      )}
    </Show>
  );
}
