const LONGEST_LOAD_MILLISECONDS = 5_000;
const LONGEST_TIMER_MILLISECONDS = 2_000;
const NEVER_MILLISECONDS = 2 ** 31 - 1;
const after = setTimeout.bind(window);

/**
 * Gives scripts the same date and the same random numbers at each run. `Date.now()` goes on from
 * that date, as an animation that is timed by it would otherwise never end.
 */
export function holdStill(now: number): void {
  const startedAt = performance.now();
  Date.now = () => now + Math.round(performance.now() - startedAt);
  window.Date = new Proxy(Date, {
    construct: (target, given, newTarget) =>
      Reflect.construct(target, given.length > 0 ? given : [now], newTarget) as Date,
    apply: (target) => new target(now).toString(),
  });
  // A notification would close, or a carousel turn, before the picture on a busy machine only.
  for (const name of ["setTimeout", "setInterval"] as const) {
    const held = new Proxy(window[name], {
      apply: (start, _, [work, delay, ...rest]: unknown[]): unknown =>
        Reflect.apply(start, window, [
          work,
          Number(delay) > LONGEST_TIMER_MILLISECONDS ? NEVER_MILLISECONDS : delay,
          ...rest,
        ]),
    });
    Reflect.set(window, name, held);
  }
  let seed = 1;
  Math.random = () => (seed = (seed * 48_271) % 0x7fff_ffff) / 0x7fff_ffff;
  document.documentElement.style.caretColor = "transparent";
}

/** Waits for fonts and pictures, and ends animations. Gives the height that is scrolled out of sight. */
export async function settle(): Promise<number> {
  const images = roots(document).flatMap((root) => [...root.querySelectorAll("img")]);
  await Promise.race([
    Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]),
    new Promise((resolve) => after(resolve, LONGEST_LOAD_MILLISECONDS)),
  ]);
  for (const root of roots(document)) {
    for (const animation of root.getAnimations()) halt(animation);
    for (const drawing of root.querySelectorAll("svg")) {
      drawing.pauseAnimations();
      drawing.setCurrentTime(0);
    }
  }
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return Math.max(0, document.body.scrollHeight - document.body.clientHeight);
}

function halt(animation: Animation): void {
  const { endTime, duration } = animation.effect?.getComputedTiming() ?? {};
  if (Number.isFinite(endTime) && animation.playbackRate !== 0) return animation.finish();
  animation.pause();
  // At its very start, a spinner or a pulse often shows nothing.
  animation.currentTime = Number(duration) / 2 || 0;
  const { effect } = animation;
  if (!(effect instanceof KeyframeEffect) || effect.pseudoElement) return;
  if (!(effect.target instanceof HTMLElement) || !effect.target.checkVisibility()) return;
  // An animated layer keeps the pixels of an earlier frame, stretched. As a plain style it is painted anew.
  animation.commitStyles();
  animation.cancel();
  effect.target.style.willChange = "auto";
}

function roots(root: Document | ShadowRoot): (Document | ShadowRoot)[] {
  const inner = [...root.querySelectorAll("*")].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [root, ...inner.flatMap(roots)];
}
