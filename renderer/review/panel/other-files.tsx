import type { JSX } from "solid-js";
import { fileName, folderOf } from "../../../shared/files/paths";
import { isDesktop } from "../../state/edition";
import { revealSource } from "../../state/layout";
import { useReview } from "../../state/review/review";
import { counted } from "../../ui/format";
import { StatusMark } from "../status-mark";
import { FoldedList } from "./folded-list";

/** The changed files that belong to no demo. An export has their names, and not their text. */
export function OtherFiles(): JSX.Element {
  const { leading, otherFiles } = useReview();
  const show = (path: string): void => {
    revealSource();
    leading().showFile(path);
  };
  return (
    <FoldedList
      label="Other files"
      summary={`${counted(otherFiles().length, "changed file")} in no demo`}
      items={otherFiles()}
      titleOf={({ path }) => path}
      actionOf={({ path }) => (isDesktop() ? () => show(path) : undefined)}
    >
      {({ path, status }) => (
        <>
          <StatusMark status={status} />
          <span class="ellipsis">
            {fileName(path)} <span class="quiet">{folderOf(path)}</span>
          </span>
        </>
      )}
    </FoldedList>
  );
}
