import type { ScriptCall } from "../../../shared/preview/protocol/update";
import { fromJson } from "../events/json";
import { tell, tellProblem } from "../events/parent";
import { describeError } from "../scripts/hook";
import type { Tree } from "./tree";

const HARMLESS = /^(focus|blur|click|select|scroll(To|By|IntoView)?|setSelectionRange)$/;

/** A limit of the preview's, and no mistake of the demo's. */
class NeedsScripts extends Error {
  override message = "The repository's scripts are not running.";
}

/** Without scripts: a connector's function, or a public method that Vaadin gave its element. */
function isHarmless(element: object, name: string): boolean {
  if (/^\$connector\.\w+$/.test(name))
    return Object.hasOwn(Object(Reflect.get(element, "$connector")) as object, name.slice(11));
  return HARMLESS.test(name) || (/^[a-z]\w*$/.test(name) && !(name in HTMLElement.prototype));
}

function perform(call: ScriptCall, tree: Tree, scripts: boolean): unknown {
  const self = call.node === null ? undefined : tree.node(call.node);
  const args = call.args.map((each) => fromJson(each, tree));
  if (call.node !== null && !self) return undefined;
  if (call.kind === "script") {
    if (!scripts) throw new NeedsScripts();
    // Flow passes an element's `this` as one more parameter, and lets the code use `await`.
    const names = [...args, self].map((_, index) => `$${index}`);
    // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- The user has agreed to the repository's scripts.
    const make = new Function(`return async function (${names.join()}) {\n${call.code}\n}`);
    return Reflect.apply(Reflect.apply(make, undefined, []) as () => unknown, self, [
      ...args,
      self,
    ]);
  }
  if (!scripts && !(self && isHarmless(self, call.name))) throw new NeedsScripts();
  const path = call.name.split(".");
  const name = path.pop() ?? "";
  const read = (holder: unknown, key: string): unknown =>
    Reflect.get(Object(holder) as object, key);
  const owner = path.reduce(read, self ?? window);
  const method = read(owner, name);
  const isUndefined = self instanceof Element && !self.matches(":defined");
  if (typeof method !== "function" && isUndefined && !scripts) throw new NeedsScripts();
  if (typeof method !== "function") throw new TypeError(`${call.name} is not a function.`);
  return Reflect.apply(method, owner, args);
}

/** Starts a call at once, and tells Java its result if Java waits for that. */
export async function runCall(
  call: ScriptCall,
  number: number,
  tree: Tree,
  scripts: boolean,
): Promise<void> {
  const { outbox } = tree;
  const { result } = call;
  try {
    const value = await perform(call, tree, scripts);
    if (result !== undefined)
      outbox.send({ kind: "result", result, ok: true, value: outbox.json(value) });
  } catch (error) {
    if (result !== undefined)
      outbox.send({ kind: "result", result, ok: false, value: String(error) });
    if (!outbox.open) return;
    if (error instanceof NeedsScripts) tell({ kind: "needs-scripts", call: number });
    else tellProblem(describeError(error), { call: number });
  }
}
