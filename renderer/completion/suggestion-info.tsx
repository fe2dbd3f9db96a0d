import { createEffect, onCleanup, Show, type JSX } from "solid-js";
import { officialPage, type Javadoc as Found } from "../../shared/completion/find-javadoc";
import type { JavadocAnswer, Suggestion } from "../../shared/completion/types";
import { call } from "../api";
import { attempt } from "../state/notices";
import { createAnswer } from "../ui/create-answer";
import { later } from "../ui/later";

const Javadoc = later(async () => (await import("../ui/prose/javadoc")).Javadoc);
const openLink = (url: string): void => attempt(call("system.openLink", { url }));

/** What the list says of the suggestion that is chosen. `answer` is the Javadoc from outside the repository. */
export function SuggestionInfo(props: {
  suggestion: Suggestion;
  answer: Promise<JavadocAnswer> | undefined;
  onLackOfConsent: () => void;
}): JSX.Element {
  const { suggestion } = props;
  const answer = createAnswer(() => props.answer);
  const found = (): Found | undefined => {
    const value = answer.value();
    return typeof value === "object" && value ? value : undefined;
  };
  const shown = (): Pick<Found, "signature" | "doc" | "isDeprecated"> => found() ?? suggestion;
  const remark = (): string | undefined => {
    if (!props.answer || answer.error()) return answer.error();
    if (answer.value() === undefined) return "Looking for its Javadoc…";
    if (answer.value() === "no-jdk") return "No installed JDK has its sources.";
    return found()?.origin;
  };
  createEffect(() => answer.value() === "no-consent" && props.onLackOfConsent());

  const page = props.answer && suggestion.topic && officialPage(suggestion.topic.className);
  // The list closes when the focus leaves the editor, so the link needs a key.
  const onKey = (event: KeyboardEvent): void => {
    if (!page || event.key !== "F1" || !event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    openLink(page);
  };
  addEventListener("keydown", onKey, true);
  onCleanup(() => removeEventListener("keydown", onKey, true));

  return (
    <>
      <div class="text">
        <code>{shown().signature}</code>
        <Show when={shown().isDeprecated}>
          <p class="warning">Deprecated</p>
        </Show>
        <Show when={shown().doc}>{(doc) => <Javadoc doc={doc()} onLink={openLink} />}</Show>
      </div>
      <Show when={remark() ?? page}>
        <p class="origin">
          <span>{remark()}</span>
          <Show when={page}>
            {(url) => (
              <a href={url()} onClick={(event) => (event.preventDefault(), openLink(url()))}>
                Javadoc online (Shift+F1)
              </a>
            )}
          </Show>
        </p>
      </Show>
    </>
  );
}
