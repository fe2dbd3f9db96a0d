import { createSignal, onMount, type JSX } from "solid-js";
import { redact } from "../../shared/address/redact";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";

export function AddressForm(): JSX.Element {
  const { open } = useNavigation();
  const [text, setText] = createSignal("");
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (text().trim() === "") return;
    open({ input: text().trim() });
    setText(redact(text()));
    closeDialog();
  };
  return (
    <form class="address-form row" onSubmit={submit}>
      <input
        ref={(input) => onMount(() => input.focus())}
        class="field"
        autofocus
        aria-label="Repository URL or path"
        placeholder="GitHub URL, owner/name or path"
        maxLength={4096}
        value={text()}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button type="submit" class="button primary">
        Open
      </button>
    </form>
  );
}
