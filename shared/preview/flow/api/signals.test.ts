import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

test("an effect runs once at the start, and once for each change", async () => {
  const demo = await play(
    `var count = new com.vaadin.flow.signals.local.ValueSignal<>(1);
     Span log = new Span();
     com.vaadin.flow.signals.Signal.effect(this, () -> log.add("" + count.get() * count.get()));
     add(log, new Button("More", e -> count.update(n -> n + 1)));`,
    "",
    { vaadinVersion: "25.3.0" },
  );
  demo.click("More");
  expect(demo.text("Span").replaceAll(" ", "")).toBe("14");
});
