import ChevronDown from "lucide-solid/icons/chevron-down";
import CircleQuestionMark from "lucide-solid/icons/circle-question-mark";
import Plus from "lucide-solid/icons/plus";
import { Show, type JSX } from "solid-js";
import type { Group } from "../../shared/catalog/types";
import { showDialog } from "../state/dialogs";
import { useEdits } from "../state/edit/edits";
import { addNewDemo } from "../state/edit/new-demo";
import type { OpenDemo } from "../state/navigation/mode-props-of";
import { useNavigation } from "../state/navigation/navigation";
import { attempt } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { EditedMark } from "../ui/edited-mark";
import { counted } from "../ui/format";
import { IconButton } from "../ui/icon-button";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";
import { TabList } from "../ui/tab-list";

export const DEMO_PANEL_ID = "demo-panel";

export function DemoTabs(props: OpenDemo): JSX.Element {
  const [reading, navigation, edits] = [useReading(), useNavigation(), useEdits()];
  const { showDemo } = navigation;
  const group = (): Group => props.current.group;
  const hasGroups = (): boolean => props.repository.catalog.groups.length > 1;
  const hasTabs = (): boolean => !group().autoVisibility || group().demos.length > 1;
  const groupItems = (): MenuItem[] =>
    props.repository.catalog.groups.map(({ id, title, kind, demos }) => {
      const [first] = demos;
      return {
        label: title,
        detail: counted(demos.length, kind === "tabbed" ? "demo" : "view"),
        choice: true,
        checked: id === group().id,
        run: first && (() => showDemo(first.id)),
      };
    });
  const demoItems = (): MenuItem[] =>
    group().demos.map(({ id, label }) => ({
      label,
      choice: true,
      checked: id === props.current.demo.id,
      run: () => showDemo(id),
    }));

  return (
    <Show when={hasGroups() || hasTabs() || props.current.demo.help}>
      <div class="bar demo-tabs">
        <Show when={hasGroups()}>
          <Menu
            label={`Group: ${group().title}`}
            class="button plain group-picker"
            items={groupItems()}
          >
            <span class="ellipsis">{group().title}</span>
            <ChevronDown aria-hidden />
          </Menu>
          <span class="divider" />
        </Show>
        <Show when={hasTabs()} fallback={<span class="spacer" />}>
          <TabList
            label="Demos"
            panelId={DEMO_PANEL_ID}
            tabs={group().demos}
            selected={props.current.demo}
            onSelect={({ id }) => showDemo(id)}
          >
            {(demo) => (
              <>
                <span class="ellipsis">{demo.label}</span>
                <Show when={edits.isEdited(demo)}>
                  <EditedMark />
                </Show>
              </>
            )}
          </TabList>
          <Show when={edits.isOffered()}>
            <IconButton
              icon={Plus}
              label="New demo"
              onClick={() => attempt(addNewDemo(reading, navigation, edits))}
            />
          </Show>
          <Menu label="All demos" items={demoItems()}>
            <ChevronDown aria-hidden />
          </Menu>
        </Show>
        <Show when={props.current.demo.help}>
          {(help) => (
            <IconButton
              icon={CircleQuestionMark}
              label={help().tooltip || "Help"}
              onClick={() => showDialog("help")}
            />
          )}
        </Show>
      </div>
    </Show>
  );
}
