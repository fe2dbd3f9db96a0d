import ChevronDown from "lucide-solid/icons/chevron-down";
import type { JSX } from "solid-js";
import { moduleAt, offeredVersions, variablesFor } from "../../shared/catalog/variables";
import { isOfMajor, pickedComponents } from "../../shared/scripts/drawn-with";
import { showDialog } from "../state/dialogs";
import { isDesktop } from "../state/edition";
import { setOwnVariables } from "../state/library";
import { useReading } from "../state/reading/reading";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";

export function VersionPicker(): JSX.Element {
  const { ownVariables, repository, selected, variables } = useReading();
  /** Whether the picker changes only the source, as other components draw the preview. */
  const isSourceOnly = (version = ""): boolean => {
    const catalog = repository()?.catalog;
    const module = catalog && moduleAt(catalog, selected()?.demo.module ?? "");
    return !isOfMajor(version, pickedComponents(version, module, isDesktop()));
  };
  const items = (): MenuItem[] => {
    const view = repository();
    if (!view) return [];
    const module = moduleAt(view.catalog, selected()?.demo.module ?? "");
    const usual = variablesFor(module, {}).vaadin;
    const { vaadin: _, ...others } = ownVariables();
    const versions = new Set([...offeredVersions(module), variables().vaadin ?? ""]);
    const choices = [...versions].map((version) => {
      const profile = module?.profiles.find(({ vaadinVersion }) => vaadinVersion === version);
      return {
        label: `Vaadin ${version}`,
        detail: [
          version === usual ? "default" : profile && `profile ${profile.id}`,
          isSourceOnly(version) && "source only",
        ]
          .filter(Boolean)
          .join(", "),
        choice: true,
        checked: version === variables().vaadin,
        // The default is not stored, so that it goes on following the build file.
        run: () =>
          setOwnVariables(view.key.id, version === usual ? others : { ...others, vaadin: version }),
      };
    });
    return [
      ...choices,
      "separator",
      { label: "Other version and variables…", run: () => showDialog("variables") },
    ];
  };
  const note = (): string => (isSourceOnly(variables().vaadin) ? " source" : "");
  return (
    <Menu
      label={`Vaadin ${variables().vaadin}${note()}: change the version`}
      class="button plain version-picker"
      items={items()}
    >
      <span class="ellipsis">
        <span class="when-wide">Vaadin </span>
        {variables().vaadin}
        <span class="quiet when-wide">{note()}</span>
      </span>
      <ChevronDown aria-hidden />
    </Menu>
  );
}
