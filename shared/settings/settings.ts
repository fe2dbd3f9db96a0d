import * as v from "valibot";

export const ZOOM = { least: 0.6, most: 2.4, step: 0.1 } as const;

const fields = {
  theme: v.picklist(["system", "light", "dark"]),
  /** `auto` follows the window's ratio. */
  orientation: v.picklist(["auto", "horizontal", "vertical"]),
  sourceFirst: v.boolean(),
  /** Null until the user chooses: hidden in a narrow window only. */
  sourceHidden: v.nullable(v.boolean()),
  demoPercent: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
  /** The share of a comparison's height that its previews get. */
  previewsPercent: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
  sidebarHidden: v.boolean(),
  wrap: v.boolean(),
  zoom: v.pipe(v.number(), v.minValue(ZOOM.least), v.maxValue(ZOOM.most)),
  diffLayout: v.picklist(["unified", "split"]),
  /** In a comparison, around the elements that differ. */
  outlines: v.boolean(),
  /** In a comparison, what is done in one preview is repeated in the other. */
  mirrors: v.boolean(),
  offline: v.boolean(),
  urlRewrites: v.array(v.object({ from: v.string(), to: v.string() })),
  editor: v.picklist(["vscode", "idea", "cursor", "zed", "sublime"]),
  /** Empty to take the oldest JDK that fits a build. */
  javaHome: v.string(),
};

const SettingsSchema = v.object(fields);
export const SettingsChangeSchema = v.partial(SettingsSchema);
export type Settings = v.InferOutput<typeof SettingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  theme: "system",
  orientation: "auto",
  sourceFirst: false,
  sourceHidden: null,
  demoPercent: 50,
  previewsPercent: 68,
  sidebarHidden: false,
  wrap: false,
  zoom: 1,
  diffLayout: "split",
  outlines: true,
  mirrors: true,
  offline: false,
  urlRewrites: [],
  editor: "vscode",
  javaHome: "",
};
