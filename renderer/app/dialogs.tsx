import { type Component, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { OpenDialog } from "../opening/open-dialog";
import { SearchDialog } from "../search/search-dialog";
import { openDialog, type DialogName } from "../state/dialogs";
import { later } from "../ui/later";

/** Those that the user types into at once load with the window, so that no key is lost. */
const DIALOGS: Record<DialogName, Component> = {
  open: OpenDialog,
  search: SearchDialog,
  refs: later(async () => (await import("../toolbar/refs-dialog")).RefsDialog),
  compare: later(async () => (await import("../review/compare-dialog")).CompareDialog),
  variables: later(async () => (await import("../toolbar/variables-dialog")).VariablesDialog),
  problems: later(async () => (await import("../problems/problems-dialog")).ProblemsDialog),
  about: later(async () => (await import("../about/about-dialog")).AboutDialog),
  help: later(async () => {
    const [{ HelpDialog }, { PreviewView }, { withScripts }, { withLibraries }] = await Promise.all(
      [
        import("../demo/help-dialog"),
        import("../preview/preview-view"),
        import("../scripts/with-scripts"),
        import("../maven/with-libraries"),
      ],
    );
    const Preview = withLibraries(withScripts(PreviewView));
    return () => <HelpDialog preview={(mode) => <Preview {...mode} help pointedLine={null} />} />;
  }),
  settings: later(async () => {
    const [{ SettingsDialog }, { ScriptSettings }] = await Promise.all([
      import("../settings/settings-dialog"),
      import("../scripts/script-settings"),
    ]);
    return () => (
      <SettingsDialog>
        <ScriptSettings />
      </SettingsDialog>
    );
  }),
  shortcuts: later(async () => (await import("../commands/shortcuts-dialog")).ShortcutsDialog),
  export: later(async () => (await import("../library/export-dialog")).ExportDialog),
};

export function Dialogs(): JSX.Element {
  const shown = (): Component | undefined => {
    const name = openDialog();
    return name === null ? undefined : DIALOGS[name];
  };
  return <Dynamic component={shown()} />;
}
