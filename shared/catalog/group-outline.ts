import type { Group } from "./types";

export interface GroupOutline extends Pick<Group, "id" | "kind" | "title"> {
  demos: { id: string; title: string }[];
}
