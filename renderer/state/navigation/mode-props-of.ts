import { createMemo } from "solid-js";
import type { DemoInGroup } from "../../../shared/catalog/find-demo";
import type { RepositoryView } from "../../../shared/contract/views";
import { isDesktop } from "../edition";
import type { ModeProps } from "../reading/mode-props";
import { useReading } from "../reading/reading";
import { isDark } from "../settings";
import { useNavigation } from "./navigation";

export interface OpenDemo {
  repository: RepositoryView;
  current: DemoInGroup;
}

/** Getters, so that a mode follows the selection without being mounted again. */
export function modePropsOf(open: OpenDemo): ModeProps {
  const { requestHighlight, variables, setMode } = useReading();
  const { showDemo } = useNavigation();
  // Memos keep their last value, for a mode's answers that come after the repository has closed.
  const repository = createMemo(() => open.repository);
  const current = createMemo(() => open.current);
  return {
    get repository() {
      return repository();
    },
    get group() {
      return current().group;
    },
    get demo() {
      return current().demo;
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
