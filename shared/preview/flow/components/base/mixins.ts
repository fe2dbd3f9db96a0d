import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { JavaObject, Value } from "../../../language/values/value";
import { componentOf, elementOf } from "../../core/component";
import { streamOf } from "../../core/java-values";
import * as flow from "../../core/names";
import { mixin, property, slot } from "../../core/tables";
import { toggleThemes } from "../../core/themes";
import { addToSlot, negated, own, properties, texts } from "./members";
import * as names from "./names";
import { THEME_VARIANT } from "./variants";

const { inComponent } = flow;

function toggleVariants(call: Call<JavaObject>, variants: Value[], on: boolean): void {
  const { machine } = call;
  const named = variants.map((variant) => machine.text(machine.invoke(variant, "getVariantName")));
  toggleThemes(own(call), named, on);
}

const SLOT_UTILS = nativeClass(inComponent("shared.SlotUtils"), {
  statics: {
    "getElementsInSlot(HasElement, String)": ({ machine }, parent: Value, name: string) =>
      streamOf(machine, elementOf(machine, parent).slotted(name)),
    "getChildInSlot(HasElement, String)": ({ machine }, parent: Value, name: string) =>
      componentOf(elementOf(machine, parent).slotted(name)[0]) ?? null,
    "clearSlot(HasElement, String)": ({ machine }, parent: Value, name: string) =>
      elementOf(machine, parent).setSlot(name),
    "setSlot|addToSlot(HasElement, String, Object...)": (
      call,
      parent: Value,
      name: string,
      children: Value[],
    ) => {
      const self = elementOf(call.machine, parent);
      if (call.name === "setSlot") self.setSlot(name);
      addToSlot({ ...call, self }, name, children);
    },
  },
});

/** Follows the interfaces in component.shared, as in Flow 24.9 and 25.3. */
export const SHARED_MIXINS: NativeClass[] = [
  SLOT_UTILS,
  nativeClass(THEME_VARIANT, { kind: "interface" }),
  nativeClass(inComponent("shared.HasClientValidation"), { kind: "interface" }),
  mixin(
    names.HAS_ALLOWED_CHAR_PATTERN,
    property("String", "AllowedCharPattern", { fallback: "", onNull: "blank" }),
  ),
  mixin(names.HAS_AUTO_OPEN, negated("AutoOpen", "autoOpenDisabled")),
  mixin(names.HAS_CLEAR_BUTTON, property("boolean", "ClearButtonVisible")),
  mixin(
    names.HAS_OVERLAY_CLASS_NAME,
    property("String", "OverlayClassName", { name: "overlayClass", fallback: "", onNull: "blank" }),
  ),
  mixin(names.HAS_PREFIX, slot("PrefixComponent", "prefix")),
  mixin(names.HAS_SUFFIX, slot("SuffixComponent", "suffix")),
  mixin(
    names.HAS_THEME_VARIANT,
    {
      "addThemeVariants(ThemeVariant...)": (call, all: Value[]) => toggleVariants(call, all, true),
      "removeThemeVariants(ThemeVariant...)": (call, all: Value[]) =>
        toggleVariants(call, all, false),
      "setThemeVariant(ThemeVariant, boolean)": (call, variant: Value, on: boolean) =>
        toggleVariants(call, [variant], on),
      "setThemeVariants(boolean, ThemeVariant...)": (call, on: boolean, all: Value[]) =>
        toggleVariants(call, all, on),
      "setThemeVariants(ThemeVariant...)": (call, all: Value[]) => {
        own(call).setAttribute("theme", null);
        toggleVariants(call, all, true);
      },
    },
    [flow.HAS_THEME],
  ),
  mixin(
    names.HAS_VALIDATION_PROPERTIES,
    { ...texts("ErrorMessage"), ...properties("boolean", "Invalid") },
    [flow.HAS_ELEMENT, flow.HAS_VALIDATION],
  ),
  mixin(names.INPUT_FIELD, {}, [
    flow.HAS_ENABLED,
    flow.HAS_VALUE,
    flow.HAS_HELPER,
    flow.HAS_LABEL,
    flow.HAS_SIZE,
    flow.HAS_STYLE,
    names.HAS_TOOLTIP,
  ]),
];
