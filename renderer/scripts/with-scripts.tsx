import { Show, type Component, type JSX } from "solid-js";
import type { ScriptSetup } from "../../shared/scripts/types";
import { call } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import { Waiting } from "../ui/waiting";
import { createScripts } from "./create-scripts";
import { ScriptsBanner } from "./scripts-banner";
import { ScriptsStatus } from "./scripts-status";

interface Given {
  setup?: ScriptSetup | "pending";
  banner?: JSX.Element;
  status?: JSX.Element;
  /** The classes that the same consent would get from Maven libraries. */
  libraryNeeds?: string[];
}

/** Gives a preview its Vaadin version and, once the user agrees, the add-on's scripts. */
export function withScripts<Props extends ModeProps & Given>(
  Preview: Component<Props>,
): Component<Props> {
  return (props) => {
    const scripts = createScripts(props);
    const consent = (given: boolean): void =>
      attempt(call("scripts.consent", { id: props.repository.key.id, given }));
    const banner = (
      <>
        {props.banner}
        <ScriptsBanner
          scripts={scripts}
          mode={props}
          classes={props.libraryNeeds ?? []}
          onAccept={() => consent(true)}
        />
      </>
    );
    const status = (
      <>
        {props.status}
        <Show when={scripts.state()?.waiting}>
          <Waiting
            label="Loading the scripts"
            phase={scripts.phase()}
            onCancel={() => attempt(call("scripts.cancel", null))}
          />
        </Show>
        <ScriptsStatus
          state={scripts.state()}
          picked={props.variables.vaadin}
          onStop={props.desktop ? () => consent(false) : undefined}
        />
      </>
    );
    return <Preview {...props} setup={scripts.setup()} banner={banner} status={status} />;
  };
}
