import * as v from "valibot";
import { KeySchema, returning, Text, VariablesSchema } from "../schemas/call";
import { RectangleSchema, type Snapshot } from "./snapshot";
import type { CaptureProgress, Jdk, LiveOffer, LiveState, PageState } from "./state";

const Nothing = v.null();
const Build = { repository: KeySchema, module: Text, vaadinVersion: v.nullable(Text) };

export const liveCalls = {
  "live.current": returning<{ state: LiveState; log: string[]; capture: CaptureProgress | null }>()(
    Nothing,
  ),
  /** With `command`, the offer's JDK is the one for that command, and not for the stored one. */
  "live.offer": returning<LiveOffer>()(v.object({ ...Build, command: v.optional(Text) })),
  "live.jdks": returning<Jdk[]>()(Nothing),
  /** An empty `home` leaves the choice to the app again. */
  "live.chooseJdk": returning<void>()(v.object({ id: Text, home: v.string() })),
  /** `commit` is the offer's, so that consent cannot pass to a commit fetched since. */
  "live.trust": returning<void>()(v.object({ repository: KeySchema, commit: v.nullable(Text) })),
  "live.distrust": returning<void>()(v.object({ id: Text })),
  /** Fails with `not-trusted` until `live.trust`. The rest is told by `live.state`. */
  "live.run": returning<void>()(v.object({ ...Build, command: Text })),
  "live.attach": returning<void>()(v.object({ repository: KeySchema, url: Text })),
  "live.stop": returning<void>()(Nothing),

  "live.show": returning<void>()(
    v.object({ demoId: Text, variables: VariablesSchema, dark: v.boolean(), reload: v.boolean() }),
  ),
  /** Null hides the page. */
  "live.place": returning<void>()(v.nullable(RectangleSchema)),
  /** A picture of the page, to stand in for it under a menu or a dialog. */
  "live.still": returning<string | null>()(Nothing),
  "live.focus": returning<void>()(Nothing),

  "snapshot.captureAll": returning<void>()(Nothing),
  "snapshot.cancel": returning<void>()(Nothing),
  "snapshot.read": returning<Snapshot | null>()(v.object({ repository: KeySchema, demoId: Text })),
};

export interface LiveEvents {
  "live.state": LiveState;
  /** New lines, or null when a new log begins. */
  "live.log": string[] | null;
  "live.page": PageState;
  /** The page went to another demo by itself. */
  "live.navigated": { demoId: string };
  /** The page tried to leave its server. */
  "live.blocked": { url: string };
  "snapshot.progress": CaptureProgress;
}
