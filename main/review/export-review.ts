import type { Base } from "../../shared/review/comparison";
import type { Note } from "../../shared/review/notes/note";
import type { ExportJob } from "../export/write-export";
import { repositoryId, type Located } from "../repositories/located";
import type { CollectedReview } from "./collect-review";

export interface ComparisonJob {
  asked: Base;
  base: Located;
  head: Located;
  notes: Note[];
  collect: () => Promise<CollectedReview>;
}

/** The part of an export's job that makes it a comparison. */
export function comparisonExport({
  asked,
  base,
  head,
  notes,
  collect,
}: ComparisonJob): Pick<ExportJob, "repositories" | "review"> {
  const commit = base.commit ?? "";
  const baseKey = { id: head.name, ref: commit };
  return {
    repositories: [head, base],
    async review(repositories) {
      const { changeset, otherFiles, files } = await collect();
      for (const [index, exported] of repositories.entries()) {
        const more = index === 0 ? files.head : files.base;
        exported.files = [...new Map([...exported.files, ...more.files])];
        exported.uncoloured.push(...more.uncoloured);
        if (index === 1) exported.view.key = baseKey;
      }
      const subject = {
        id: repositoryId(head.origin),
        name: head.name,
        webUrl: head.webUrl,
        commit,
      };
      return { base: asked, baseKey, changeset, otherFiles, subject, notes };
    },
  };
}
