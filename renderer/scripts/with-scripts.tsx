import type { Component, JSX } from "solid-js";
import type { ScriptSetup } from "../../shared/scripts/types";
import type { ModeProps } from "../state/reading/mode-props";
import { createScripts } from "./create-scripts";
import { ScriptsBanner } from "./scripts-banner";

interface Given {
  setup?: ScriptSetup | "pending";
  banner?: JSX.Element;
}

/** Gives a preview its Vaadin version and, once the user agrees, the add-on's scripts. */
export function withScripts<Props extends ModeProps & Given>(
  Preview: Component<Props>,
): Component<Props> {
  return (props) => {
    const scripts = createScripts(props);
    const banner = <ScriptsBanner scripts={scripts} mode={props} />;
    return <Preview {...props} setup={scripts.setup()} banner={banner} />;
  };
}
