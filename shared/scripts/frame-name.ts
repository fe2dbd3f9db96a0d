import type { FrameKind, VaadinMajor } from "./types";

/** The frames that exist. Each has a document and a policy of its own. */
export type FrameName = `${VaadinMajor}${"" | "-scripts"}`;

export function frameName({ vaadin, scripts }: Pick<FrameKind, "vaadin" | "scripts">): FrameName {
  return scripts === null ? `${vaadin}` : `${vaadin}-scripts`;
}
