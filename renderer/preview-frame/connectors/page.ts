import type { Connector } from "../contract/connector";
import { showLocation } from "./side-nav";

const MINUTE = 60_000;

/** What Java's `ExtendedClientDetails` gives, by the names of its getters. */
function details(): Record<string, string | number | boolean> {
  const now = new Date();
  const offsetOf = (date: Date): number => -date.getTimezoneOffset() * MINUTE;
  const offsets = [0, 6].map((month) => offsetOf(new Date(now.getFullYear(), month)));
  const standard = Math.min(...offsets);
  const isTouch = navigator.maxTouchPoints > 0;
  const isIPad = isTouch && /iPad|Macintosh/.test(navigator.userAgent);
  return {
    ScreenWidth: screen.width,
    ScreenHeight: screen.height,
    WindowInnerWidth: innerWidth,
    WindowInnerHeight: innerHeight,
    BodyClientWidth: document.body.clientWidth,
    BodyClientHeight: document.body.clientHeight,
    DevicePixelRatio: devicePixelRatio,
    TimeZoneId: Intl.DateTimeFormat().resolvedOptions().timeZone,
    TimezoneOffset: offsetOf(now),
    RawTimezoneOffset: standard,
    DSTSavings: Math.max(...offsets) - standard,
    DSTInEffect: offsetOf(now) !== standard,
    TouchDevice: isTouch,
    IPad: isIPad,
    IOS: isIPad || /iPhone|iPod/.test(navigator.userAgent),
  };
}

export const page: Connector = (body, { signal }) => {
  const announce = (): void => {
    const detail = { width: innerWidth, height: innerHeight };
    body.dispatchEvent(new CustomEvent("window-resize", { detail }));
  };
  window.addEventListener("resize", announce, { signal });
  showLocation(undefined);
  return { calls: { details, navigated: showLocation } };
};
