import type { NativeClass } from "../../language/library/native-class";
import { SHARED_MIXINS } from "./base/mixins";
import { TOOLTIPS } from "./base/tooltip";
import { VALIDATION_UTIL } from "./base/validation-util";
import { VARIANTS } from "./base/variants";
import { AVATARS } from "./content/avatars";
import { MESSAGES } from "./content/messages";
import { BUTTONS } from "./controls/button";
import { ICONS } from "./controls/icons";
import { INDICATORS } from "./controls/indicators";
import { CHECKBOXES } from "./fields/checkbox";
import { CUSTOM_FIELDS } from "./fields/custom-field";
import { NUMBER_FIELDS } from "./fields/number-fields";
import { PICKERS } from "./fields/pickers";
import { SLIDERS } from "./fields/sliders";
import { TEXT_FIELDS } from "./fields/text-fields";
import { CONTAINERS } from "./html/containers";
import { IFRAMES } from "./html/iframe";
import { INPUTS } from "./html/inputs";
import { LINKS } from "./html/links";
import { TABLES } from "./html/tables";
import { FLEX_LAYOUTS } from "./layouts/flex";
import { FORM_LAYOUTS } from "./layouts/form-layout";
import { MASTER_DETAIL_LAYOUTS } from "./layouts/master-detail";
import { PANES } from "./layouts/panes";
import { MENUS } from "./menus/menu-classes";
import { CONFIRM_DIALOGS } from "./overlays/confirm-dialog";
import { DIALOGS } from "./overlays/dialog";
import { LOGINS } from "./overlays/login";
import { NOTIFICATIONS } from "./overlays/notification";
import { POPOVERS } from "./overlays/popover";
import { APP_LAYOUTS } from "./panels/app-layout";
import { BREADCRUMB_CLASSES } from "./panels/breadcrumbs";
import { CARDS } from "./panels/card";
import { DISCLOSURES } from "./panels/details";
import { SIDE_NAVS } from "./panels/side-nav";
import { TAB_SHEETS } from "./panels/tab-sheet";
import { TAB_CLASSES } from "./panels/tabs";
import { RECEIVERS } from "./upload/receivers";
import { UPLOADS } from "./upload/upload";

/** Vaadin's free components, but for those that show items of a data provider. */
export const COMPONENTS: NativeClass[] = [
  ...SHARED_MIXINS,
  ...VARIANTS,
  ...TOOLTIPS,
  ...VALIDATION_UTIL,
  ...AVATARS,
  ...MESSAGES,
  ...BUTTONS,
  ...ICONS,
  ...INDICATORS,
  ...CHECKBOXES,
  ...CUSTOM_FIELDS,
  ...NUMBER_FIELDS,
  ...PICKERS,
  ...SLIDERS,
  ...TEXT_FIELDS,
  ...CONTAINERS,
  ...IFRAMES,
  ...INPUTS,
  ...LINKS,
  ...TABLES,
  ...FLEX_LAYOUTS,
  ...FORM_LAYOUTS,
  ...PANES,
  ...MASTER_DETAIL_LAYOUTS,
  ...MENUS,
  ...CONFIRM_DIALOGS,
  ...DIALOGS,
  ...LOGINS,
  ...NOTIFICATIONS,
  ...POPOVERS,
  ...APP_LAYOUTS,
  ...BREADCRUMB_CLASSES,
  ...CARDS,
  ...DISCLOSURES,
  ...SIDE_NAVS,
  ...TAB_SHEETS,
  ...TAB_CLASSES,
  ...RECEIVERS,
  ...UPLOADS,
];
