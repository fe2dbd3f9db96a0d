import "./search.css";
import CodeXml from "lucide-solid/icons/code-xml";
import PanelsTopLeft from "lucide-solid/icons/panels-top-left";
import Route from "lucide-solid/icons/route";
import { children, createEffect, createSignal, onCleanup, type JSX } from "solid-js";
import type { SearchHit } from "../../shared/contract/views";
import { fileName } from "../../shared/files/paths";
import { MOST_HITS } from "../../shared/search/search";
import { call } from "../api";
import { closeDialog } from "../state/dialogs";
import { library } from "../state/library";
import { useNavigation } from "../state/navigation/navigation";
import { putSidebarAway } from "../state/sidebar";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { isNarrow } from "../ui/media";
import { PickList } from "../ui/pick-list";

const POLL_MILLISECONDS = 150;

export function SearchDialog(): JSX.Element {
  const { goTo } = useNavigation();
  const [query, setQuery] = createSignal("");
  // Rows copy these, as making sixty icons anew is most of a keystroke's time.
  const icons = children(() => [
    <PanelsTopLeft aria-hidden />,
    <Route aria-hidden />,
    <CodeXml aria-hidden />,
  ]);
  const [demo, route, code] = icons.toArray() as Element[];
  const [round, setRound] = createSignal(0);
  const result = createAnswer(() => {
    round();
    return call("library.search", { query: query() });
  });
  createEffect(() => {
    if (!result.value()?.pending) return;
    const timer = setTimeout(() => setRound(round() + 1), POLL_MILLISECONDS);
    onCleanup(() => clearTimeout(timer));
  });
  const note = (): string => {
    const { hits, pending } = result.value() ?? {};
    if (library().length === 0) return "Open a repository, and its demos can be found here.";
    if (pending) return `Still reading ${pending} of ${library().length}…`;
    if (query().trim() !== "" && (hits?.length ?? 0) >= MOST_HITS)
      return "These are the first hits. Type more to narrow them down.";
    return (
      result.error() ?? (hits?.length === 0 ? "No title, route or line of code has that." : "")
    );
  };
  return (
    <Dialog title="Search the library" wide onClose={closeDialog}>
      <PickList
        label="Search"
        placeholder="Titles, routes and code"
        query={query()}
        items={result.value()?.hits ?? []}
        note={note()}
        onQuery={setQuery}
        onPick={({ place }) => {
          closeDialog();
          putSidebarAway();
          goTo(place);
        }}
      >
        {(hit) => <Hit hit={hit} icon={{ demo, route, code }[hit.kind]?.cloneNode(true)} />}
      </PickList>
    </Dialog>
  );
}

function Hit(props: { hit: SearchHit; icon: Node | undefined }): JSX.Element {
  const { kind, text, match, place, repositoryName, demoTitle, more } = props.hit;
  const lead = text.slice(0, match.start);
  const room = isNarrow() ? 8 : 40;
  const within = place.file
    ? `${fileName(place.file)}:${place.line}`
    : kind === "route" && demoTitle;
  return (
    <>
      {props.icon}
      <span class="hit-text ellipsis" data-kind={kind}>
        {lead.length > room + 1 ? `…${lead.slice(-room)}` : lead}
        <mark>{text.slice(match.start, match.end)}</mark>
        {text.slice(match.end)}
      </span>
      {more && <span class="badge">{more} more in this file</span>}
      <span class="hit-place quiet ellipsis">
        {within ? `${within} · ${repositoryName}` : repositoryName}
      </span>
    </>
  );
}
