import type { InputOf } from "../../shared/contract/contract";
import type { ModeProps } from "../state/reading/mode-props";

export function buildRequest(mode: ModeProps): InputOf<"live.offer"> {
  return {
    repository: mode.repository.key,
    module: mode.demo.module,
    vaadinVersion: mode.variables.vaadin ?? null,
  };
}
