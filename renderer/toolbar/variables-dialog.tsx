import { createSignal, Show, type JSX } from "solid-js";
import { versionParts } from "../../shared/pipeline/condition";
import { closeDialog } from "../state/dialogs";
import { setOwnVariables } from "../state/library";
import { useReading } from "../state/reading/reading";
import { Dialog } from "../ui/dialog";
import { PairList, type Pair } from "../ui/pair-list";

export function VariablesDialog(): JSX.Element {
  const { ownVariables, repository, variables } = useReading();
  const { vaadin: ownVersion = "", ...others } = ownVariables();
  const [version, setVersion] = createSignal(ownVersion);
  const [pairs, setPairs] = createSignal<Pair[]>(Object.entries(others));
  const given = (): Pair[] =>
    [...pairs(), ["vaadin", version()] as Pair]
      .map(([name, value]): Pair => [name.trim(), value.trim()])
      .filter(([name, value]) => name !== "" && value !== "");
  const isUsable = ([, value]: Pair): boolean => versionParts(value).length > 0;
  const apply = (): void =>
    setOwnVariables(repository()?.key.id ?? "", Object.fromEntries(given().filter(isUsable)));

  return (
    <Dialog title="Version and variables" onClose={closeDialog}>
      <p class="quiet">
        These decide which <code>#if</code> branches and conditional tabs this repository shows.{" "}
        <code>flow</code> follows the Vaadin version unless you set it.
      </p>
      <label class="labelled">
        Vaadin version
        <input
          class="field"
          autofocus
          maxLength={100}
          placeholder={variables().vaadin}
          value={version()}
          onInput={(event) => {
            setVersion(event.currentTarget.value);
            apply();
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            // The key would go on to press the button that gets the focus back.
            event.preventDefault();
            closeDialog();
          }}
        />
      </label>
      <PairList
        labels={["Name", "Value"]}
        addLabel="Add a variable"
        pairs={pairs()}
        onChange={(changed) => {
          setPairs(changed);
          apply();
        }}
      />
      <Show when={given().find((pair) => !isUsable(pair))}>
        {(pair) => (
          <p class="danger" role="alert">
            {pair()[0]} is not used, as “{pair()[1]}” is no version. Write one such as 24 or 24.5.1.
          </p>
        )}
      </Show>
    </Dialog>
  );
}
