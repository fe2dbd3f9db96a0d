import type { Machine } from "../language/values/machine";
import { download } from "../flow/api/downloads";
import { clockOf } from "../flow/core/clock";
import { scriptsOf } from "../flow/core/scripts";
import { turnOf } from "../flow/core/turn";
import { attachedElement } from "../flow/core/ui";
import { routerOf } from "../flow/routing/router";
import type { Input } from "../protocol/input";
import type { Answer } from "../protocol/update";
import type { ChangeWriter } from "./changes";

type Of<Kind> = Extract<Input, { kind: Kind }>;

/** As in Flow, all properties are stored before any listener hears of one. */
function hear(machine: Machine, writer: ChangeWriter, input: Of<"event">): void {
  const element = attachedElement(machine, input.node);
  if (!element?.visibleInTree) return;
  const heard = element.listeners.filter(
    ({ wire, whenDisabled }) =>
      input.listeners.includes(wire.id) && (whenDisabled || element.enabledInTree),
  );
  const allowed = new Set(heard.flatMap(({ wire }) => wire.sync ?? []));
  const announcements = Object.entries(input.properties).flatMap(([name, value]) => {
    if (!allowed.has(name)) return [];
    writer.heard(element, name, value);
    return element.storeProperty(name, value, true);
  });
  for (const announce of announcements) machine.attempt(announce);
  const { data, phase = "leading" } = input;
  for (const listening of heard) {
    machine.attempt(() => listening.handle({ type: listening.wire.type, data, phase }));
  }
}

function serve(machine: Machine, { node, method, args, promise }: Of<"call">): void {
  // The promise is rejected unless the method returns.
  const answer: Answer = { promise: promise ?? 0, ok: false, value: null };
  if (promise !== undefined) turnOf(machine).report.answers.push(answer);
  const element = attachedElement(machine, node);
  const callable = element?.visibleInTree ? element.callables.get(method) : undefined;
  if (!callable || !(callable.whenDisabled || element?.enabledInTree)) return;
  answer.value = callable.run(...args) ?? null;
  answer.ok = true;
}

function follow(machine: Machine, { href }: Of<"link">): void {
  if (!download(machine, href)) routerOf(machine).navigate(href, "ROUTER_LINK");
}

/** Does what an input asks for. The player runs it as one turn. */
export function deliver(machine: Machine, writer: ChangeWriter, input: Input): void {
  if (input.kind === "event") hear(machine, writer, input);
  else if (input.kind === "call") serve(machine, input);
  else if (input.kind === "link") follow(machine, input);
  else if (input.kind === "result") scriptsOf(machine).settle(input.result, input.ok, input.value);
  else clockOf(machine).advance(input.ms, (work) => machine.attempt(work));
}
