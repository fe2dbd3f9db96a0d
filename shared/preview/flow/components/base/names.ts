import { FLOW, inComponent } from "../../core/names";

export const ROUTER_LAYOUT = `${FLOW}.router.RouterLayout`;

/** The full names of the interfaces that Vaadin's components share. */
export const HAS_ALLOWED_CHAR_PATTERN = inComponent("shared.HasAllowedCharPattern");
export const HAS_AUTO_OPEN = inComponent("shared.HasAutoOpen");
export const HAS_CLEAR_BUTTON = inComponent("shared.HasClearButton");
export const HAS_OVERLAY_CLASS_NAME = inComponent("shared.HasOverlayClassName");
export const HAS_PREFIX = inComponent("shared.HasPrefix");
export const HAS_SUFFIX = inComponent("shared.HasSuffix");
export const HAS_THEME_VARIANT = inComponent("shared.HasThemeVariant");
export const HAS_TOOLTIP = inComponent("shared.HasTooltip");
export const HAS_VALIDATION_PROPERTIES = inComponent("shared.HasValidationProperties");
export const INPUT_FIELD = inComponent("shared.InputField");
