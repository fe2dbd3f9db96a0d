import MonitorSmartphone from "lucide-solid/icons/monitor-smartphone";
import { Show, type JSX } from "solid-js";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";
import { chooseWidth, chosenWidth, WIDTHS } from "./viewing";

const PRESETS = [
  ["Phone", WIDTHS.phone],
  ["Tablet", WIDTHS.tablet],
  ["The pane's width", null],
] as const;

export function WidthPicker(props: { room: number }): JSX.Element {
  let field: HTMLInputElement | undefined;
  const items = (): MenuItem[] => [
    ...PRESETS.map(([label, pixels]) => ({
      label,
      detail: `${pixels ?? props.room} px`,
      choice: true,
      checked: chosenWidth() === pixels,
      run: () => chooseWidth(pixels),
    })),
    {
      label: "Free width",
      choice: true,
      checked: PRESETS.every(([, pixels]) => pixels !== chosenWidth()),
      run: () => {
        chooseWidth(chosenWidth() ?? props.room);
        field?.focus();
        field?.select();
      },
    },
  ];
  return (
    <>
      <Show when={chosenWidth()}>
        {(width) => (
          <label class="preview-width">
            <input
              ref={field}
              type="number"
              aria-label="Width in pixels"
              min={WIDTHS.least}
              max={WIDTHS.most}
              value={width()}
              onChange={({ target }) => {
                chooseWidth(target.valueAsNumber || width());
                target.valueAsNumber = width();
              }}
            />
            px
          </label>
        )}
      </Show>
      <Menu label="Preview width" items={items()}>
        <MonitorSmartphone aria-hidden />
      </Menu>
    </>
  );
}
