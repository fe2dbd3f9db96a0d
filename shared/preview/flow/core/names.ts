/** The full names of Flow's classes that other tables extend or implement. */
export const FLOW = "com.vaadin.flow";
const IN = `${FLOW}.component`;

export const COMPONENT = `${IN}.Component`;
export const COMPOSITE = `${IN}.Composite`;
export const HTML_COMPONENT = `${IN}.HtmlComponent`;
export const HTML_CONTAINER = `${IN}.HtmlContainer`;
export const TEXT_COMPONENT = `${IN}.Text`;
export const UI = `${IN}.UI`;
export const ABSTRACT_FIELD = `${IN}.AbstractField`;
export const SINGLE_PROPERTY_FIELD = `${IN}.AbstractSinglePropertyField`;
export const COMPONENT_EVENT = `${IN}.ComponentEvent`;
export const CLICK_EVENT = `${IN}.ClickEvent`;
export const VALUE_CHANGE_EVENT = `${ABSTRACT_FIELD}.ComponentValueChangeEvent`;
export const LOCALE_CHANGE_EVENT = `${FLOW}.i18n.LocaleChangeEvent`;
export const REGISTRATION = `${FLOW}.shared.Registration`;

export const HAS_ELEMENT = `${IN}.HasElement`;
export const HAS_SIZE = `${IN}.HasSize`;
export const HAS_STYLE = `${IN}.HasStyle`;
export const HAS_THEME = `${IN}.HasTheme`;
export const HAS_TEXT = `${IN}.HasText`;
export const HAS_ENABLED = `${IN}.HasEnabled`;
export const HAS_COMPONENTS = `${IN}.HasComponents`;
export const HAS_ORDERED_COMPONENTS = `${IN}.HasOrderedComponents`;
export const HAS_LABEL = `${IN}.HasLabel`;
export const HAS_HELPER = `${IN}.HasHelper`;
export const HAS_ARIA_LABEL = `${IN}.HasAriaLabel`;
export const HAS_PLACEHOLDER = `${IN}.HasPlaceholder`;
export const HAS_VALIDATION = `${IN}.HasValidation`;
export const HAS_VALUE = `${IN}.HasValue`;
export const HAS_VALUE_AND_ELEMENT = `${IN}.HasValueAndElement`;
export const HAS_VALUE_CHANGE_MODE = `${FLOW}.data.value.HasValueChangeMode`;
export const FOCUSABLE = `${IN}.Focusable`;
export const CLICK_NOTIFIER = `${IN}.ClickNotifier`;
export const KEY_NOTIFIER = `${IN}.KeyNotifier`;
export const INPUT_NOTIFIER = `${IN}.InputNotifier`;
export const COMPOSITION_NOTIFIER = `${IN}.CompositionNotifier`;

/** The full name of a class in `com.vaadin.flow.component`, such as `button.Button`. */
export function inComponent(name: string): string {
  return `${IN}.${name}`;
}
