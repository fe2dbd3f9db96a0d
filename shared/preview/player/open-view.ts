import type { Machine } from "../language/values/machine";
import { known } from "../language/values/signals";
import { turnOf } from "../flow/core/turn";
import { uiOf } from "../flow/core/ui";
import { instantiate } from "../flow/routing/instantiate";
import { routerOf } from "../flow/routing/router";
import { routeOf } from "../flow/routing/routes";
import { basePath } from "../flow/routing/templates";

/** Shows the program's view, or the content of its help. */
export function openView(machine: Machine, location: string | null): void {
  const { view, help } = turnOf(machine).program;
  const type = machine.classNamed(view.className);
  const router = routerOf(machine);
  if (help) {
    router.place(machine.invoke(known(instantiate(machine, type)), "helperContent"));
  } else {
    router.open(type, location ?? basePath(routeOf(machine, type.name)?.templates[0] ?? ""));
  }
}

/** What the view had made when its constructor failed tells the reader more than an empty pane. */
export function showUnfinishedView(machine: Machine): void {
  const { firstView } = uiOf(machine);
  if (firstView?.hasElement && !routerOf(machine).current) routerOf(machine).place(firstView);
}
