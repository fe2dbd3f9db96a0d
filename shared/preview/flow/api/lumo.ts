import { nativeClass } from "../../language/library/native-class";
import { dashed } from "../core/java-values";
import { FLOW } from "../core/names";

const IN = `${FLOW}.theme.lumo`;

type Words = Readonly<Record<string, string>>;

const SIDES: Words = { Top: "t", Bottom: "b", Left: "l", Right: "r", Start: "s", End: "e" };
const AXES: Words = { Horizontal: "x", Vertical: "y" };
const BREAKPOINTS: Words = { Small: "sm", Medium: "md", Large: "lg", XLarge: "xl", XXLarge: "2xl" };

/** How the class names of each of `LumoUtility`'s nested classes start. */
const PREFIXES: Words = {
  ...Object.fromEntries(
    Object.entries({
      "": "Accessibility Display Position TextTransform",
      "flex-": "Flex FlexDirection FlexWrap",
      "text-": "FontSize TextAlignment TextColor",
      "border-": "Border BorderColor",
      "overflow-": "Overflow TextOverflow",
      "grid-": "Grid Grid.Column Grid.Row",
    }).flatMap(([prefix, names]) => names.split(" ").map((name) => [name, prefix])),
  ),
  AlignContent: "content-",
  AlignItems: "items-",
  AlignSelf: "self-",
  AspectRatio: "aspect-",
  BackdropBlur: "backdrop-blur-",
  Background: "bg-",
  BorderRadius: "rounded-",
  BoxShadow: "shadow-",
  BoxSizing: "box-",
  Divide: "divide-",
  FontWeight: "font-",
  Gap: "gap-",
  "Gap.Column": "gap-x-",
  "Gap.Row": "gap-y-",
  Height: "h-",
  IconSize: "icon-",
  JustifyContent: "justify-",
  LineHeight: "leading-",
  ListStyleType: "list-",
  Margin: "m-",
  MaxHeight: "max-h-",
  MaxWidth: "max-w-",
  MinHeight: "min-h-",
  MinWidth: "min-w-",
  Padding: "p-",
  Transition: "transition-",
  Whitespace: "whitespace-",
  Width: "w-",
  ZIndex: "z-",
  ...Object.fromEntries(
    Object.entries({ ...SIDES, ...AXES }).flatMap(([side, letter]) => [
      [`Padding.${side}`, `p${letter}-`],
      [`Margin.${side}`, `m${letter}-`],
      [`Margin.Minus.${side}`, `-m${letter}-`],
    ]),
  ),
  ...Object.fromEntries(
    ["Top", "Bottom", "Start", "End"].flatMap((side) => [
      [`Position.${side}`, `${side.toLowerCase()}-`],
      [`Position.Minus.${side}`, `-${side.toLowerCase()}-`],
    ]),
  ),
};

/** The parts of class names that are not just the constant's name in lower case. */
const REWRITES: readonly [RegExp, string][] = [
  [/^screen-reader-only$/, "sr-only"],
  [/^(-?[mp][a-z]?|h|min-[hw]|z|border|flex-grow|flex-shrink|top|bottom|start|end)-none$/, "$1-0"],
  [/-(all(?<=border-all)|default)$/, ""],
  [/^border-(?=(top|bottom|left|right|start|end)$)(.).*/, "border-$2"],
  [/^flex-one$/, "flex-1"],
  [/^grid-(column|row)-span/, "$1-span"],
  [/column(s?)\b/, "col$1"],
  [/^(backdrop-blur|max-w-screen)-small$/, "$1-sm"],
  [/^(backdrop-blur|max-w-screen)-medium$/, "$1-md"],
  [/^(backdrop-blur|max-w-screen)-large$/, "$1-lg"],
  [/(?<!^font)-(x*)([sml])(mall|edium|arge)$/, "-$1$2"],
  [/-xxx(?=l$)/, "-3x"],
  [/-xx(?=[sl]$)/, "-2x"],
];
const Z_STEPS = ["z-0", "z-xs", "z-s", "z-m", "z-l", "z-xl"];

function utilityClass(prefix: string, constant: string): string {
  const name = REWRITES.reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    prefix + dashed({ name: constant }),
  );
  return Z_STEPS.includes(name) ? `z-${Z_STEPS.indexOf(name) * 10}` : name;
}

const RESPONSIVE = ["AlignItems", "Display", "FlexDirection", "FontSize", "Grid", "Position"];
const HOLDERS = [
  "Margin.Minus",
  "Position.Minus",
  ...RESPONSIVE.map((name) => `${name}.Breakpoint`),
];

/** Follows `Lumo` and `LumoUtility`, as in Flow 24.9 and 25.3. */
export const LUMO = [
  nativeClass(`${IN}.Lumo`, {
    constants: {
      DARK: "dark",
      LIGHT: "light",
      STYLESHEET: "lumo/lumo.css",
      UTILITY_STYLESHEET: "lumo/utility.css",
    },
  }),
  nativeClass(`${IN}.LumoUtility`, {}),
  ...HOLDERS.map((name) => nativeClass(`${IN}.LumoUtility.${name}`, {})),
  ...Object.entries(PREFIXES).map(([name, prefix]) =>
    nativeClass(`${IN}.LumoUtility.${name}`, {
      constant: (constant) => (/[a-z]/.test(constant) ? undefined : utilityClass(prefix, constant)),
    }),
  ),
  ...RESPONSIVE.flatMap((name) =>
    Object.entries(BREAKPOINTS).map(([width, short]) =>
      nativeClass(`${IN}.LumoUtility.${name}.Breakpoint.${width}`, {
        constant: (constant) => `${short}:${utilityClass(PREFIXES[name] ?? "", constant)}`,
      }),
    ),
  ),
];
