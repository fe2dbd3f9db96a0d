import type { Api, ApiClass, ApiMember, SourceFacts } from "../../../shared/api/types";
import { classNamed, listedMembers } from "../../../shared/api/listing";
import type { RepositoryView } from "../../../shared/contract/views";
import { simpleName } from "../../../shared/java/syntax";
import { call } from "../../api";

const apis = new WeakMap<RepositoryView, Promise<Api>>();

/** A save brings a new view, so the answer never outlives its files. */
export function readApi(view: RepositoryView): Promise<Api> {
  const api = apis.get(view) ?? call("api.read", view.key);
  apis.set(view, api);
  api.catch(() => apis.delete(view));
  return api;
}

export function readSourceFacts(view: RepositoryView, path: string): Promise<SourceFacts> {
  return call("api.source", { repository: view.key, path });
}

/** An export holds a class's text only if a demo reaches it. */
export function canShowSource({ held }: Api, path: string): boolean {
  return held?.includes(path) ?? true;
}

export interface Named {
  api: Api;
  type: ApiClass;
  member: ApiMember | undefined;
}

/** The add-on's class or member that a word of a source means. `before` is the line up to it. */
export async function namedAt(
  view: RepositoryView,
  path: string,
  { line, word, before }: { line: number; word: string; before: string },
): Promise<Named | undefined> {
  if (!path.endsWith(".java")) return undefined;
  const { names, classes } = await readSourceFacts(view, path);
  const here = names.filter((each) => each.line === line && each.word === word);
  const isNew = /\bnew\s+[\w.]*$/.test(before);
  const use = here.find(({ member }) => (member !== null) === isNew) ?? here[0];
  const imported = before.startsWith("import ")
    ? classes.find(
        ({ className }) =>
          before.endsWith(className.slice(0, -word.length)) && simpleName(className) === word,
      )
    : undefined;
  const className = (use ?? imported)?.className;
  if (className === undefined) return undefined;
  const api = await readApi(view);
  const type = classNamed(api, className);
  const member = type && listedMembers(api, type).find((each) => each.member.id === use?.member);
  return type && { api, type, member: member?.member };
}
