import type { RepositoryView } from "../../../shared/contract/views";
import {
  comparePictures,
  verdictOf,
  type Comparison,
} from "../../../shared/review/pictures/compare-pictures";
import type { Look, Pose, Sitting } from "../../../shared/review/pictures/types";
import type { Studio } from "./studio";

export interface ComparedSides extends Pick<Look, "verdict" | "doubt"> {
  comparison: Comparison;
  /** Of the newer side. */
  pose: Pose;
}

export async function compareSides(
  studio: Studio,
  base: Sitting<RepositoryView>,
  head: Sitting<RepositoryView>,
): Promise<ComparedSides> {
  const [before, after] = [await studio.draw(base), await studio.draw(head)];
  let comparison = comparePictures(before.takes, after.takes);
  if (comparison.boxes.length > 0) {
    // A difference counts only where each side comes out the same a second time.
    const again = [await studio.draw(base), await studio.draw(head)] as const;
    comparison = comparePictures(
      [...again[0].takes, ...before.takes],
      [...again[1].takes, ...after.takes],
    );
  }
  return { comparison, pose: after.pose, ...verdictOf(comparison, [before.pose, after.pose]) };
}
