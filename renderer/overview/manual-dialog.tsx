import "./pages.css";
import { createSignal, For, Show, type JSX } from "solid-js";
import { call } from "../api";
import { openInBrowser } from "../state/system";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { Prose, scrollToHeading } from "../ui/prose/prose";

export function ManualDialog(props: { onClose: () => void }): JSX.Element {
  const pages = createAnswer(() => call("app.manual", null));
  const [chosen, setChosen] = createSignal(0);
  let scroller!: HTMLDivElement;
  const indexOf = (address: string): number =>
    pages.value()?.findIndex(({ path }) => path === `docs/${address.split("#")[0]}`) ?? -1;
  const show = (index: number, anchor = ""): void => {
    setChosen(index);
    scroller.scrollTo(0, 0);
    if (anchor) scrollToHeading(scroller, anchor);
  };
  return (
    <Dialog title="Manual" wide onClose={props.onClose}>
      <Show when={pages.error()}>
        <p role="alert">{pages.error()}</p>
      </Show>
      <div class="manual">
        <ul class="page-list" aria-label="Chapters">
          <For each={pages.value()}>
            {({ title }, index) => (
              <li>
                <button
                  type="button"
                  aria-current={index() === chosen() ? "page" : undefined}
                  onClick={() => show(index())}
                >
                  {title}
                </button>
              </li>
            )}
          </For>
        </ul>
        <div ref={scroller} class="manual-text" role="region" aria-label="Chapter" tabIndex={0}>
          <Prose
            class="document"
            html={pages.value()?.[chosen()]?.html ?? ""}
            link={(address) => (indexOf(address) < 0 ? undefined : address)}
            onLink={(address) =>
              indexOf(address) < 0
                ? openInBrowser(address)
                : show(indexOf(address), address.split("#")[1])
            }
          />
        </div>
      </div>
    </Dialog>
  );
}
