import { createSignal, For, Show, type JSX } from "solid-js";
import {
  listedMembers,
  unshownMembers,
  wantsDemo,
  type ListedMember,
} from "../../shared/api/listing";
import type { Api, ApiClass, MemberKind, ScriptFeature } from "../../shared/api/types";
import { groupBy } from "../../shared/collections/group-by";
import { simpleName } from "../../shared/java/syntax";
import { useReading } from "../state/reading/reading";
import { openInBrowser } from "../state/system";
import { counted } from "../ui/format";
import { Javadoc } from "../ui/prose/javadoc";
import { Signature } from "../ui/prose/signature";
import { Member, SourceLink, typeLinks } from "./member";

const SECTIONS: [MemberKind, string][] = [
  ["constructor", "Constructors"],
  ["method", "Methods"],
  ["event", "Events"],
  ["variant", "Theme variants"],
  ["constant", "Constants"],
  ["field", "Fields"],
];

export function ClassPage(props: { api: Api; type: ApiClass }): JSX.Element {
  const { api, type } = props;
  const { arrival } = useReading();
  const listed = listedMembers(api, type);
  const own = listed.filter(({ isInherited }) => !isInherited);
  const inherited = groupBy(
    listed.filter(({ isInherited }) => isInherited),
    ({ owner }) => owner,
  );
  const unshown = unshownMembers(listed);
  const expected = own.filter(({ member }) => wantsDemo(member)).length;
  const [onlyUnshown, setOnlyUnshown] = createSignal(false);
  const members = (all: readonly ListedMember[]): JSX.Element => (
    <ul class="members">
      <For each={all}>{(each) => <Member api={api} listed={each} />}</For>
    </ul>
  );
  return (
    <div class="page-scroller" role="region" aria-label={`API of ${type.name}`} tabIndex={0}>
      <div class="class-page">
        <div class="page-heading">
          <p class="quiet">{type.className.slice(0, -type.name.length - 1)}</p>
          <div class="page-facts">
            <h2>{type.name}</h2>
            {type.tag && <code class="badge accent">{`<${type.tag}>`}</code>}
            {type.deprecated && <span class="badge warning">Deprecated</span>}
            <span class="spacer" />
            <SourceLink api={api} path={type.path} line={type.line} name={type.name} />
          </div>
          <div class="class-signature">
            <Signature
              text={type.signature}
              name={simpleName(type.name)}
              linkOf={typeLinks(api, type)}
            />
          </div>
          <Javadoc doc={type.doc} onLink={openInBrowser} />
        </div>
        <Show when={expected > 0 && !api.isPartial}>
          <div class="coverage">
            <meter
              aria-label="Members that a demo uses"
              max={expected}
              value={expected - unshown.length}
            />
            <span class="spacer">
              The demos use {expected - unshown.length} of {counted(expected, "member")}.
            </span>
            <Show when={unshown.length > 0}>
              <button
                type="button"
                class="button"
                aria-pressed={onlyUnshown()}
                onClick={() => setOnlyUnshown(!onlyUnshown())}
              >
                Only those in no demo
              </button>
            </Show>
          </div>
        </Show>
        <For each={SECTIONS}>
          {([kind, title]) => {
            const some = (): ListedMember[] =>
              (onlyUnshown() ? unshown : own).filter(({ member }) => member.kind === kind);
            return (
              <Show when={some().length > 0}>
                <section aria-label={title}>
                  <h3>{title}</h3>
                  {members(some())}
                </section>
              </Show>
            );
          }}
        </For>
        <Show when={!onlyUnshown()}>
          <Features title="Slots" features={type.element.slots} />
          <Features title="CSS parts" features={type.element.parts} />
          <Features title="CSS custom properties" features={type.element.properties} />
          <For each={[...inherited]}>
            {([owner, all]) => (
              <details
                class="page-fold"
                open={all.some(({ member }) => member.id === arrival()?.member)}
              >
                <summary>
                  {counted(all.length, "member")} inherited from {owner.name}
                </summary>
                {members(all)}
              </details>
            )}
          </For>
          <Show when={type.foreignAncestors.length > 0}>
            <p class="quiet">
              It also has the members of {type.foreignAncestors.map(simpleName).join(", ")}, which
              are documented outside this repository.
            </p>
          </Show>
        </Show>
      </div>
    </div>
  );
}

function Features(props: { title: string; features: ScriptFeature[] }): JSX.Element {
  return (
    <Show when={props.features.length > 0}>
      <section aria-label={props.title}>
        <h3>{props.title}</h3>
        <ul class="features">
          <For each={props.features}>
            {({ name, doc }) => (
              <li classList={{ described: doc !== "" }}>
                <code>{name || "(default)"}</code> {doc}
              </li>
            )}
          </For>
        </ul>
      </section>
    </Show>
  );
}
