import Ellipsis from "lucide-solid/icons/ellipsis";
import type { JSX } from "solid-js";
import type { Choices } from "../../shared/preview/protocol/update";
import type { Look, VaadinTheme } from "../../shared/scripts/types";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";
import type { Chosen } from "./create-run";
import { chooseTheme, chosenTheme, isRightToLeft, setRightToLeft } from "./viewing";

const THEMES: readonly [VaadinTheme, string][] = [
  ["lumo", "Lumo"],
  ["aura", "Aura"],
  ["base", "Base styles"],
];

function languageOf(tag: string): string {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(tag) ?? tag;
  } catch {
    // Java takes names for a locale that no standard has.
    return tag;
  }
}

function themeItems({ theme: usual }: Look): MenuItem[] {
  return THEMES.map(([theme, label]) => ({
    label,
    detail: theme === usual ? "default" : undefined,
    choice: true,
    checked: theme === (chosenTheme() ?? usual),
    run: () => chooseTheme(theme === usual ? null : theme),
  }));
}

/** The preview's rarer choices. */
export function PreviewMenu(props: {
  /** What the application itself asks for. */
  look: Look | undefined;
  choices: Choices;
  chosen: Chosen;
  onChoose: (chosen: Chosen) => void;
  /** These stand last. */
  actions: MenuItem[];
}): JSX.Element {
  const languages = (): MenuItem[] =>
    [undefined, ...props.choices.locales].map((locale) => ({
      label: locale ? languageOf(locale) : "Default language",
      detail: locale,
      choice: true,
      checked: locale === props.chosen.locale,
      run: () => props.onChoose({ layouts: props.chosen.layouts, ...(locale && { locale }) }),
    }));
  const items = (): MenuItem[] => [
    ...(props.look?.vaadin === 25 ? [...themeItems(props.look), "separator" as const] : []),
    ...(props.choices.locales.length > 0 ? [...languages(), "separator" as const] : []),
    {
      label: "Right to left",
      checked: isRightToLeft(),
      run: () => setRightToLeft(!isRightToLeft()),
    },
    props.choices.layouts.length > 0 && {
      label: "Layouts",
      detail: props.choices.layouts.join(", "),
      checked: props.chosen.layouts,
      run: () => props.onChoose({ ...props.chosen, layouts: !props.chosen.layouts }),
    },
    "separator",
    ...props.actions,
  ];
  return (
    <Menu label="More for the preview" items={items()}>
      <Ellipsis aria-hidden />
    </Menu>
  );
}
