import {
  createMemo,
  createSignal,
  mergeProps,
  Show,
  type ComponentProps,
  type JSX,
} from "solid-js";
import { withDrafts } from "../../shared/edit/draft";
import type { Place } from "../../shared/places/place";
import type { ModePanes } from "../demo/demo-pane";
import { useEdits } from "../state/edit/edits";
import { useNavigation } from "../state/navigation/navigation";
import { later } from "../ui/later";
import { MODE_PANES } from "./modes";

export const EditorPane = later(async () => {
  const [{ EditorPane: Pane }, { createCompletions }] = await Promise.all([
    import("../edit/editor-pane"),
    import("../completion/create-completions"),
  ]);
  return (props: ComponentProps<typeof Pane>) => {
    const { completions, note } = createCompletions();
    return (
      <>
        <Pane {...props} completions={completions} />
        {note}
      </>
    );
  };
});
const EditBar = later(async () => (await import("../edit/edit-bar")).EditBar);
const LinkedEdit = later(async () => (await import("../edit/linked-edit")).LinkedEdit);

/** The preview is the one mode that runs drafts. To it, an edit looks like a save. */
export const EDITED_PANES: ModePanes = {
  ...MODE_PANES,
  preview: (props) => {
    const edits = useEdits();
    const { running } = edits;
    const repository = createMemo(() =>
      running().length > 0
        ? { ...props.repository, key: withDrafts(props.repository.key, running()) }
        : props.repository,
    );
    const edited = mergeProps(props, {
      edits,
      get repository() {
        return repository();
      },
    });
    return <MODE_PANES.preview {...edited} />;
  },
};

export function DraftsBar(): JSX.Element {
  const { drafts } = useEdits();
  const hasBeenNeeded = createMemo((before) => before || drafts().length > 0, false);
  return (
    <Show when={hasBeenNeeded()}>
      <EditBar />
    </Show>
  );
}

export function EditOffer(): JSX.Element {
  const { destination } = useNavigation();
  const [answered, setAnswered] = createSignal<Place | null>(null);
  return (
    <Show
      when={destination()?.edit !== undefined && destination() !== answered() && destination()}
      keyed
    >
      {(place) => (
        <LinkedEdit
          repository={place.repository}
          edit={place.edit ?? ""}
          onClose={() => setAnswered(place)}
        />
      )}
    </Show>
  );
}
