import { frameName } from "../../../shared/scripts/frame-name";
import type { FrameKind } from "../../../shared/scripts/types";
import { frameAddress as addressOf } from "../frames/frame-address";

export function frameAddress(kind: FrameKind): string {
  return addressOf({ name: frameName(kind), hosts: [] });
}
