import type { Call, NativeClass } from "../../../language/library/native-class";
import { Component } from "../../core/component";
import { nonNull, optionalOf } from "../../core/java-values";
import * as names from "../../core/names";
import { component, described, setDescribed } from "../../core/tables";
import { needsServer } from "../../core/turn";
import type { Element } from "../../dom/element";
import type { Undo } from "../../dom/state-node";
import { routerOf } from "../../routing/router";
import { address, SOURCES } from "../base/addresses";
import { choices, type Choice } from "../base/enums";
import { delegating, forEach } from "../base/members";
import { inHtml } from "./containers";

/** A view may frame itself. */
const DEEPEST = 3;

class IFrame extends Component {
  cancelLoad: Undo | undefined;
}

function depthOf(element: Element | null): number {
  return element ? Number(element.tag === "iframe") + depthOf(element.parent) : 0;
}

/** As in a browser, the page loads once the frame is attached, and `srcdoc` wins over `src`. */
function load({ self, machine }: Call<IFrame>): void {
  const { element } = self;
  const trace = machine.trace();
  const show = (): void => {
    const [src, markup] = [element.getAttribute("src"), element.getAttribute("srcdoc")];
    element.removeChildren();
    element.setProperty("innerHTML", markup ?? undefined);
    if (markup !== null || src === null) return;
    const view = depthOf(element) > DEEPEST ? undefined : routerOf(machine).framed(src);
    if (view) element.append(view);
    else needsServer(machine, "The frame's page is no route of this repository.", trace[0]);
  };
  self.cancelLoad?.();
  self.cancelLoad = element.beforeResponse(() => machine.at(trace, show));
}

const loading =
  (name: string) =>
  (call: Call<IFrame>, value: string | null): void => {
    setDescribed(call.self.element, name, value);
    load(call);
  };

/**
 * Follows `IFrame`, as in Flow 24.9 and 25.3.
 * The view at its address is drawn inside it, as a part of the same demo.
 */
export const IFRAMES: NativeClass[] = [
  component(inHtml("IFrame"), {
    tag: "iframe",
    state: IFrame,
    extends: names.HTML_COMPONENT,
    implements: [names.HAS_ARIA_LABEL],
    constructors: {
      "()": () => {},
      ...forEach(SOURCES, (source) => delegating({ [`(${source})`]: "setSrc" })),
    },
    methods: {
      ...address("setSrc|setUnsafeSrc", loading("src")),
      ...described("Allow"),
      ...described("Name"),
      "getSrc()": ({ self }) => self.element.getAttribute("src") ?? "",
      "setSrcdoc(String)": loading("srcdoc"),
      "getSrcdoc()": ({ self, machine }) =>
        optionalOf(machine, self.element.getAttribute("srcdoc")),
      "setImportance(ImportanceType)": ({ self }, type: Choice | null) =>
        self.element.setAttribute("importance", type?.data ?? null),
      "setSandbox(SandboxType...)": ({ self }, types: Choice[]) =>
        self.element.setAttribute("sandbox", types.map((type) => nonNull(type).data).join(" ")),
      "reload()": load,
    },
  }),
  choices(inHtml("IFrame.ImportanceType"), "AUTO HIGH LOW"),
  choices(
    inHtml("IFrame.SandboxType"),
    `RESTRICT_ALL= ALLOW_FORMS ALLOW_MODALS ALLOW_ORIENTATION_LOCK ALLOW_POINTER_LOCK ALLOW_POPUPS
    ALLOW_POPUPS_TO_ESCAPE_SANDBOX ALLOW_PRESENTATION ALLOW_SAME_ORIGIN ALLOW_SCRIPTS
    ALLOW_STORAGE_ACCESS_BY_USER_ACTIVATION ALLOW_TOP_NAVIGATION
    ALLOW_TOP_NAVIGATION_BY_USER_ACTIVATION`,
  ),
];
