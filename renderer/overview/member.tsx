import CodeXml from "lucide-solid/icons/code-xml";
import { createEffect, createSignal, For, Show, type JSX } from "solid-js";
import { wantsDemo, type ListedMember } from "../../shared/api/listing";
import type { Api, ApiClass, DemoLine } from "../../shared/api/types";
import { findDemo } from "../../shared/catalog/find-demo";
import { groupBy } from "../../shared/collections/group-by";
import { fileName } from "../../shared/files/paths";
import { simpleName } from "../../shared/java/syntax";
import { useNavigation } from "../state/navigation/navigation";
import { canShowSource } from "../state/reading/add-on";
import { useReading } from "../state/reading/reading";
import { openInBrowser } from "../state/system";
import { IconButton } from "../ui/icon-button";
import { Javadoc } from "../ui/prose/javadoc";
import { Signature } from "../ui/prose/signature";
import { usePages } from "./page-switch";

const FEW_LINES = 6;

/** Leads from a type's name in a signature of `from` to its page. */
export function typeLinks(api: Api, from: ApiClass): (word: string) => (() => void) | undefined {
  const showPage = usePages();
  return (word) => {
    const named = api.classes.filter(({ name }) => simpleName(name) === word);
    const type = named.length === 1 ? named[0] : named.find(({ path }) => path === from.path);
    return type && type !== from ? () => showPage(type.className) : undefined;
  };
}

export function SourceLink(props: {
  api: Api;
  path: string;
  line: number;
  name: string;
}): JSX.Element {
  const { showLocation } = useNavigation();
  return (
    <Show when={canShowSource(props.api, props.path)}>
      <IconButton
        icon={CodeXml}
        label={`Source of ${props.name}`}
        onClick={() => showLocation(props)}
      />
    </Show>
  );
}

export function Member(props: { api: Api; listed: ListedMember }): JSX.Element {
  const { api } = props;
  const { member, owner } = props.listed;
  const { arrival } = useReading();
  const isAsked = (): boolean => arrival()?.member === member.id;
  let element!: HTMLLIElement;
  createEffect(() => isAsked() && element.scrollIntoView({ block: "center" }));
  return (
    <li
      ref={element}
      class="member"
      classList={{ asked: isAsked(), deprecated: member.deprecated }}
    >
      <div class="member-head">
        <Signature text={member.signature} name={member.name} linkOf={typeLinks(api, owner)} />
        {member.deprecated && <span class="badge warning">Deprecated</span>}
        <span class="spacer" />
        <Show when={member.usedIn.length === 0 && wantsDemo(member) && !api.isPartial}>
          <span class="badge">In no demo</span>
        </Show>
        <SourceLink api={api} path={owner.path} line={member.line} name={member.name} />
      </div>
      <Javadoc doc={member.doc} onLink={openInBrowser} />
      <Show when={member.usedIn.length > 0}>
        <DemoLines lines={member.usedIn} />
      </Show>
    </li>
  );
}

function DemoLines(props: { lines: DemoLine[] }): JSX.Element {
  const { repository } = useReading();
  const { goTo } = useNavigation();
  const [isWhole, setWhole] = createSignal(props.lines.length <= FEW_LINES + 1);
  const files = (): DemoLine[][] => [
    ...groupBy(
      isWhole() ? props.lines : props.lines.slice(0, FEW_LINES),
      ({ path }) => path,
    ).values(),
  ];
  /** A demo's own file goes by the demo's name. */
  const nameOf = ({ demoId, path }: DemoLine): string => {
    const catalog = repository()?.catalog;
    const demo = catalog && findDemo(catalog, demoId)?.demo;
    return demo?.declaredAt.path === path ? demo.label : fileName(path);
  };
  const show = ({ demoId, path, line }: DemoLine): void => {
    const key = repository()?.key;
    if (key) goTo({ repository: key, demoId, file: path, line });
  };
  return (
    <div class="demo-lines">
      <span class="quiet">Used in</span>
      <For each={files()}>
        {(lines) => (
          <span class="demo-file">
            <For each={lines}>
              {(each, index) => (
                <button
                  type="button"
                  aria-label={`${nameOf(each)}, line ${each.line}`}
                  title={`${each.path}:${each.line}`}
                  onClick={() => show(each)}
                >
                  {index() === 0 && <span>{nameOf(each)} </span>}
                  {each.line}
                </button>
              )}
            </For>
          </span>
        )}
      </For>
      <Show when={!isWhole()}>
        <button type="button" class="link" onClick={() => setWhole(true)}>
          {props.lines.length - FEW_LINES} more
        </button>
      </Show>
    </div>
  );
}
