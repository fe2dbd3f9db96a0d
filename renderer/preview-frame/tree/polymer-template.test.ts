import { expect, test } from "vitest";
import { bindTemplate } from "./polymer-template";

test("a template's own method runs first, and then Java's with what it asks for", () => {
  const log: unknown[] = [];
  class Template extends EventTarget {
    save({ detail }: { detail: number }) {
      log.push(`own ${detail}`);
    }
    _propertiesChanged() {
      log.push("drawn");
    }
  }
  const element = new Template();
  element.addEventListener("model-changed", () => log.push("told"));
  bindTemplate(
    element as unknown as Element,
    { save: ["detail"] },
    (name, event) => Reflect.get(event, name),
    async (...call) => log.push(call),
  );
  element.save({ detail: 3 });
  element._propertiesChanged();
  expect(log).toEqual(["own 3", ["save", [3]], "drawn", "told"]);
});
