import type { BrowserWindow } from "electron";
import type { Catalog } from "../../../shared/catalog/types";
import type { Emit, InputOf } from "../../../shared/contract/contract";
import type { PreviewNode } from "../../../shared/preview/protocol/tree";
import type { RepositoryKey } from "../../../shared/repositories/repository";
import type { Settings } from "../../../shared/settings/settings";
import type { Located } from "../../repositories/located";

/** What Live mode and snapshots need from the rest of the app. */
export interface LiveContext {
  home: string;
  window: () => BrowserWindow;
  settings: () => Settings;
  emit: Emit;
  notify: (message: string) => void;
  repository: (key: RepositoryKey) => Promise<{ located: Located; catalog: Catalog }>;
  /** A hash of the demo's own file and its sources, which changes when they do. */
  fingerprint: (key: RepositoryKey, demoId: string) => Promise<string>;
  preview: (key: RepositoryKey, demoId: string) => Promise<PreviewNode>;
  highlight: (request: InputOf<"highlight.request">) => Promise<void>;
}
