import { byName } from "../java/method-table";
import { kebab } from "./setters";

/** The start of the class names of each of `LumoUtility`'s nested classes. */
const PREFIXES = byName({
  "Display Position": "",
  AlignItems: "items-",
  AlignSelf: "self-",
  JustifyContent: "justify-",
  "Flex FlexDirection FlexWrap": "flex-",
  "FontSize TextColor TextAlignment": "text-",
  FontWeight: "font-",
  LineHeight: "leading-",
  Background: "bg-",
  "Border BorderColor": "border-",
  BorderRadius: "rounded-",
  BoxShadow: "shadow-",
  BoxSizing: "box-",
  IconSize: "icon-",
  Overflow: "overflow-",
  Whitespace: "whitespace-",
  ListStyleType: "list-",
  Width: "w-",
  Height: "h-",
  MaxWidth: "max-w-",
  MinHeight: "min-h-",
  Gap: "gap-",
  "Gap.Column": "gap-x-",
  "Gap.Row": "gap-y-",
});

const SIDES = byName({
  Top: "t",
  Bottom: "b",
  Left: "l",
  Right: "r",
  Start: "s",
  End: "e",
  Horizontal: "x",
  Vertical: "y",
});

const SUFFIXES = byName({
  XXSMALL: "2xs",
  XSMALL: "xs",
  SMALL: "s",
  MEDIUM: "m",
  LARGE: "l",
  XLARGE: "xl",
  XXLARGE: "2xl",
  XXXLARGE: "3xl",
  COLUMN: "col",
  COLUMN_REVERSE: "col-reverse",
});

const EXCEPTIONS = byName({
  "Border.ALL": "border",
  "Border.NONE": "border-0",
  "Border.TOP": "border-t",
  "Border.BOTTOM": "border-b",
  "Border.LEFT": "border-l",
  "Border.RIGHT": "border-r",
  "Flex.ONE": "flex-1",
  "Flex.GROW_NONE": "flex-grow-0",
  "Flex.SHRINK_NONE": "flex-shrink-0",
  "FontWeight.MEDIUM": "font-medium",
});

/** The class name that a constant such as `LumoUtility.Padding.Top.SMALL` holds. */
export function utilityClass(owner: string, name: string): string | undefined {
  const path = owner.slice("LumoUtility.".length);
  const suffix = SUFFIXES.get(name) ?? kebab(name);
  const [group = "", side = ""] = path.split(".");
  if (group === "Padding" || group === "Margin") {
    return `${group.charAt(0).toLowerCase()}${SIDES.get(side) ?? ""}-${name === "NONE" ? 0 : suffix}`;
  }
  const prefix = PREFIXES.get(path);
  return EXCEPTIONS.get(`${path}.${name}`) ?? (prefix === undefined ? undefined : prefix + suffix);
}
