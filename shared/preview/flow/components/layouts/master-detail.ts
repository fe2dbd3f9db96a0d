import type { Methods, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { nonNull } from "../../core/java-values";
import { HAS_SIZE, inComponent } from "../../core/names";
import { notNull } from "../../core/refusals";
import { component, slot } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { choiceOf, choices, chosen, type Choice } from "../base/enums";
import { cssSize, delegating, forEach, negated, properties, withUnit } from "../base/members";
import { ROUTER_LAYOUT } from "../base/names";

const LAYOUT = inComponent("masterdetaillayout.MasterDetailLayout");
const SIZES = "MasterSize MasterMinSize DetailSize DetailMinSize OverlaySize";

/** The forms of Vaadin 25, which say with a size whether the pane expands, and how large its overlay is. */
const SIZING = forEach(["Master", "Detail"], (pane) =>
  delegating({
    [`set${pane}Size(String, boolean)`]: `set${pane}Size setExpand${pane}`,
    [`set${pane}Size(String, String)`]: `set${pane}Size setOverlaySize`,
    [`set${pane}Size(String, boolean, String)`]: `set${pane}Size setExpand${pane} setOverlaySize`,
  }),
);

const METHODS: Methods<Component> = {
  ...slot("Master", ""),
  "setMaster(Component?)": ({ self, machine }, master: Value) =>
    self.element.setSlot("", elementOf(machine, master)),
  ...slot("Detail", "detail"),
  ...slot("DetailPlaceholder", "detail-placeholder"),
  ...properties("String", SIZES),
  ...withUnit(SIZES, cssSize),
  ...SIZING,
  ...properties("boolean", "ForceOverlay ExpandMaster ExpandDetail"),
  ...negated("AnimationEnabled", "noAnimation"),
  ...notNull({
    ...chosen("Orientation", `${LAYOUT}.Orientation`, { fallback: "horizontal" }),
    ...chosen("Containment", `${LAYOUT}.Containment`, { fallback: "layout" }),
    ...chosen("OverlayContainment", `${LAYOUT}.OverlayContainment`, { fallback: "layout" }),
  }),
  "setOverlayMode(OverlayMode)": ({ self }, mode: Choice | null) =>
    self.element.setProperty("stackOverlay", nonNull(mode).name === "STACK"),
  "getOverlayMode()": ({ self, machine }) =>
    choiceOf(
      machine,
      `${LAYOUT}.OverlayMode`,
      self.element.getProperty("stackOverlay") ? "stack" : "drawer",
    ),
  ...notNull(listens("addBackdropClickListener", `${LAYOUT}.BackdropClickEvent`)),
  ...notNull(listens("addDetailEscapePressListener", `${LAYOUT}.DetailEscapePressEvent`)),
  ...delegating({ "showRouterLayoutContent(HasElement)": "setDetail" }),
  "removeRouterLayoutContent(HasElement)": ({ self }) => self.element.setSlot("detail"),
};

/** Follows `MasterDetailLayout`, as in Flow 24.9 and 25.3. */
export const MASTER_DETAIL_LAYOUTS: NativeClass[] = [
  component(LAYOUT, {
    tag: "vaadin-master-detail-layout",
    implements: [HAS_SIZE, ROUTER_LAYOUT],
    initialise: ({ self, machine }) => {
      if (vaadinMajor(machine) < 25) self.element.setProperty("stackOverlay", false);
    },
    constructors: delegating({ "()": "", "(String, String)": "setMasterSize setDetailSize" }),
    methods: METHODS,
  }),
  choices(`${LAYOUT}.Orientation`, "HORIZONTAL VERTICAL"),
  choices(`${LAYOUT}.Containment`, "LAYOUT VIEWPORT"),
  choices(`${LAYOUT}.OverlayContainment`, "LAYOUT PAGE"),
  choices(`${LAYOUT}.OverlayMode`, "DRAWER STACK"),
  eventClass(`${LAYOUT}.BackdropClickEvent`, { dom: "backdrop-click" }),
  eventClass(`${LAYOUT}.DetailEscapePressEvent`, { dom: "detail-escape-press" }),
];
