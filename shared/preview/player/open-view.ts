import type { Machine } from "../language/values/machine";
import { known } from "../language/values/signals";
import { instantiate } from "../flow/application/beans";
import { turnOf } from "../flow/core/turn";
import { uiOf } from "../flow/core/ui";
import { drawnLayouts } from "../flow/routing/entering";
import { visitTo, type Visit } from "../flow/routing/navigation-events";
import { routerOf } from "../flow/routing/router";
import { findRoute, routesTo } from "../flow/routing/routes";
import { basePath } from "../flow/routing/templates";

/** The program's view at an address, or at its own route. A tab of the old kind has no route. */
function firstVisit(machine: Machine, location: string | null): Visit {
  const { view, demoId } = turnOf(machine).program;
  const { className } = view;
  const match = location === null ? undefined : findRoute(machine, location);
  if (match?.route.className === className)
    return visitTo(machine, match.route, location ?? "", match.parameters);
  const [route = { className, path: "", demoId, layouts: [] }] = routesTo(
    machine,
    machine.classNamed(className),
  );
  return {
    ...visitTo(machine, route, location ?? basePath(route.path)),
    isChosen: location === null,
  };
}

/** The names of the layouts that are around the view unless the reader hides them, the outermost first. */
export function layoutNames(machine: Machine, location: string | null): string[] {
  if (turnOf(machine).program.help) return [];
  const visit = routerOf(machine).current ?? firstVisit(machine, location);
  return drawnLayouts(visit)
    .map(({ simpleName }) => simpleName)
    .toReversed();
}

/** Shows the program's view, or the content of its help. */
export function openView(machine: Machine, location: string | null, withLayouts: boolean): void {
  const { view, help } = turnOf(machine).program;
  const router = Object.assign(routerOf(machine), { withLayouts });
  if (!help) return router.open(firstVisit(machine, location));
  const renderer = known(instantiate(machine, machine.classNamed(view.className)));
  router.place(machine.invoke(renderer, "helperContent"));
}

/** What the view had made when its constructor failed tells the reader more than an empty pane. */
export function showUnfinishedView(machine: Machine): void {
  const { firstView } = uiOf(machine);
  if (firstView?.hasElement && !firstView.element.attached) routerOf(machine).place(firstView);
}
