import type { NativeClass } from "../../language/library/native-class";
import { SHARED_MIXINS } from "./base/mixins";
import { TOOLTIPS } from "./base/tooltip";
import { BUTTONS } from "./controls/button";
import { CHECKBOXES } from "./fields/checkbox";
import { NUMBER_FIELDS } from "./fields/number-fields";
import { TEXT_FIELDS } from "./fields/text-fields";
import { CONTAINERS } from "./html/containers";
import { INPUTS } from "./html/inputs";
import { LINKS } from "./html/links";
import { TABLES } from "./html/tables";
import { FLEX_LAYOUTS } from "./layouts/flex";
import { FORM_LAYOUTS } from "./layouts/form-layout";
import { PANES } from "./layouts/panes";

/** Vaadin's free components, but for those that show items of a data provider. */
export const COMPONENTS: NativeClass[] = [
  ...SHARED_MIXINS,
  ...TOOLTIPS,
  ...BUTTONS,
  ...CHECKBOXES,
  ...NUMBER_FIELDS,
  ...TEXT_FIELDS,
  ...CONTAINERS,
  ...INPUTS,
  ...LINKS,
  ...TABLES,
  ...FLEX_LAYOUTS,
  ...FORM_LAYOUTS,
  ...PANES,
];
