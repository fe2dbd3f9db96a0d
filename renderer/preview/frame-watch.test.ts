import { expect, test } from "vitest";
import { FrameWatch, PING_MILLISECONDS } from "./frame-watch";

function secondsUntilGivenUp(watch: FrameWatch) {
  let pings = 0;
  while (watch.tick()) pings++;
  return (pings * PING_MILLISECONDS) / 1000;
}

function running() {
  const watch = new FrameWatch();
  watch.started();
  watch.drawn();
  watch.answered();
  return watch;
}

test("a running demo may be silent for 4 s", () => {
  expect(secondsUntilGivenUp(running())).toBe(4);
});

test("a demo may take 20 s to draw, also in a frame that has shown another", () => {
  for (const watch of [new FrameWatch(), running()]) {
    watch.started();
    expect(secondsUntilGivenUp(watch)).toBe(20);
  }
});

test("drawing that goes on after the first changes has the same time", () => {
  const watch = new FrameWatch();
  watch.started();
  watch.answered();
  watch.drawn();
  expect(secondsUntilGivenUp(watch)).toBe(20);
});

test("going to another demo gives a stuck frame no more time", () => {
  const watch = running();
  for (let ping = 0; ping < 4; ping++) watch.tick();
  watch.started();
  expect(secondsUntilGivenUp(watch)).toBe(2);
});

test("a flood is counted from ping to ping", () => {
  const watch = running();
  const accepted = () => Array.from({ length: 3000 }).filter(() => watch.message()).length;
  expect(accepted()).toBe(2000);
  watch.tick();
  expect(accepted()).toBe(2000);
});
