import Moon from "lucide-solid/icons/moon";
import Sun from "lucide-solid/icons/sun";
import { Show, type JSX } from "solid-js";
import { changeSettings, isDark, settings, THEMES } from "../state/settings";
import { Menu } from "../ui/menu";

export function ThemePicker(): JSX.Element {
  return (
    <Menu
      label="Theme"
      items={(["light", "dark", "system"] as const).map((theme) => ({
        label: THEMES[theme],
        choice: true,
        checked: settings.theme === theme,
        run: () => changeSettings({ theme }),
      }))}
    >
      <Show when={isDark()} fallback={<Sun aria-hidden />}>
        <Moon aria-hidden />
      </Show>
    </Menu>
  );
}
