import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { RepositoryView } from "../../shared/views";
import { isDesktop } from "../app/edition";
import { requestHighlight } from "../highlight/highlight";
import { showDemo } from "../navigation/navigation";
import { variables } from "../navigation/selection";
import { isDark } from "../settings/settings";
import { setMode } from "./mode";
import type { ModeProps } from "./mode-props";

export interface OpenDemo {
  repository: RepositoryView;
  current: DemoInGroup;
}

/** Getters, so that a mode follows the selection without being mounted again. */
export function modePropsOf(open: OpenDemo): ModeProps {
  return {
    get repository() {
      return open.repository;
    },
    get group() {
      return open.current.group;
    },
    get demo() {
      return open.current.demo;
    },
    get variables() {
      return variables();
    },
    get dark() {
      return isDark();
    },
    desktop: isDesktop(),
    onHighlight: requestHighlight,
    onNavigate: showDemo,
    onMode: setMode,
  };
}
