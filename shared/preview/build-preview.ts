import type { Repository } from "../catalog/repository";
import type { Demo, Group } from "../catalog/types";
import type { Preview, PreviewNode } from "./types";

export function previewTree(_repository: Repository, _group: Group, demo: Demo): PreviewNode {
  return { type: demo.className, id: 0, tag: "div", children: [] };
}

export function buildPreview(
  repository: Repository,
  group: Group,
  demo: Demo,
  _options: { help: boolean },
): Promise<Preview> {
  return Promise.resolve({
    root: previewTree(repository, group, demo),
    skipped: [],
    assumed: [],
    stylesheets: [],
    images: {},
  });
}
