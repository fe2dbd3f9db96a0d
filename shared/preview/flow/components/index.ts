import type { NativeClass } from "../../language/library/native-class";
import { CLICK_NOTIFIER, HTML_CONTAINER, inComponent } from "../core/names";
import { component } from "../core/tables";
import type { Value } from "../../language/values/value";
import { BUTTON } from "./button";

const DIV = component(inComponent("html.Div"), {
  tag: "div",
  extends: HTML_CONTAINER,
  implements: [CLICK_NOTIFIER],
  constructors: {
    "(Component?...)": ({ self, machine }, children: Value[]) =>
      void machine.invoke(self, "add", ...children),
  },
});

export const COMPONENTS: NativeClass[] = [BUTTON, DIV];
