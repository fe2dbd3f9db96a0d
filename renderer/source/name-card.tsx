import type { JSX } from "solid-js";
import type { Named } from "../state/reading/add-on";
import { Javadoc } from "../ui/prose/javadoc";
import { Signature } from "../ui/prose/signature";
import { openLink } from "./source-actions";

export function NameCard(props: { named: Named; onPage: () => void }): JSX.Element {
  const { type, member } = props.named;
  const { signature, name } = member ?? type;
  const isBareConstructor = member?.kind === "constructor" && !member.doc;
  return (
    <>
      <Signature text={signature} name={name.replace(/.*\./, "")} />
      <Javadoc doc={(isBareConstructor ? type : (member ?? type)).doc} onLink={openLink} />
      <div class="row quiet">
        <button type="button" class="link" onClick={() => props.onPage()}>
          API of {type.name}
        </button>
        <span class="spacer" />
        {navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl"}+click goes to it
      </div>
    </>
  );
}
