import "./prose.css";
import type { JSX } from "solid-js";

const KEYWORD =
  /^(abstract|boolean|byte|char|class|default|double|enum|extends|final|float|implements|int|interface|long|permits|protected|record|sealed|short|static|super|throws|void)$/;

/** A declaration in the source's colours. `linkOf` gives what a click on a type's name does. */
export function Signature(props: {
  text: string;
  name: string;
  linkOf?: (word: string) => (() => void) | undefined;
}): JSX.Element {
  const words = (): string[] => props.text.split(/([\p{L}\p{N}_$]+)/u);
  const draw = (word: string, index: number): JSX.Element => {
    const called = words().findIndex(
      (each, at, all) => each === props.name && all[at + 1]?.startsWith("("),
    );
    if (index === (called < 0 ? words().indexOf(props.name) : called)) return <b>{word}</b>;
    if (KEYWORD.test(word)) return <span class="token-keyword">{word}</span>;
    if (!/^\p{Lu}/u.test(word)) return word;
    const follow = props.linkOf?.(word);
    return follow ? (
      <button type="button" class="link token-type" onClick={follow}>
        {word}
      </button>
    ) : (
      <span class="token-type">{word}</span>
    );
  };
  return <code class="signature">{words().map(draw)}</code>;
}
