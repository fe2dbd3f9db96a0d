import { createEffect, createMemo, on, type JSX } from "solid-js";
import { fromQuery } from "../../shared/places/link";
import type { Place } from "../../shared/places/place";
import { App } from "../app/app";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { hashOf } from "./hash-place";

/** The app's window, whose address follows the clicked line and the chosen version. */
export function WholePage(): JSX.Element {
  const { clickedLine, ownVariables } = useReading();
  const { currentPlace } = useNavigation();
  const write = (within: Partial<Place>): void => {
    const place = currentPlace();
    if (place) history.replaceState(history.state, "", hashOf({ ...place, ...within }));
  };
  const keepTarget = (): void => {
    const { repository: _, ref: __, demoId, ...within } = fromQuery(location.hash.slice(1));
    write(!demoId || demoId === currentPlace()?.demoId ? within : {});
  };
  const version = createMemo(() => ownVariables().vaadin);
  createEffect(on(version, keepTarget, { defer: true }));
  createEffect(
    on(clickedLine, (at) => write(at ? { file: at.path, line: at.line } : {}), { defer: true }),
  );
  return <App />;
}
