/** In each of these folders, a part imports only the parts that are listed before it. */
const ORDERS = {
  "shared/preview": [
    "protocol",
    "language",
    "libraries",
    "flow",
    "player",
    "controls",
    "program",
    "messages",
  ],
  "shared/preview/flow": [
    "dom",
    "core",
    "spring-data",
    "application",
    "routing",
    "binder",
    "components",
    "data",
    "api",
    "commons",
  ],
};

/** The renderer's parts. A folder that is named nowhere here is a feature. */
const RENDERER = {
  plain: ["api", "ui"],
  state: ["state"],
  entries: ["app", "export"],
  /** These run in a frame or a worker, and share no code with the window. */
  programs: ["preview-frame", "preview-worker"],
};
const RENDERER_LAYERS = ["plain", "state", "features", "entries"];

/**
 * Why one file may not import another, if it may not.
 * @param {string} from
 * @param {string} to
 */
export function layerBreach(from, to) {
  for (const [folder, order] of Object.entries(ORDERS)) {
    const [importer, imported] = [partOf(folder, from), partOf(folder, to)];
    if (order.includes(importer) && order.indexOf(imported) > order.indexOf(importer))
      return `In ${folder}/, ${importer} comes before ${imported}, and may not import it. The order is: ${order.join(", ")}.`;
  }
  return rendererBreach(partOf("renderer", from), partOf("renderer", to));
}

/**
 * @param {string} importer
 * @param {string} imported
 */
function rendererBreach(importer, imported) {
  if (importer === "" || imported === "" || importer === imported) return undefined;
  const [own, other] = [layerOf(importer), layerOf(imported)];
  if (own === "programs" || other === "programs")
    return `${own === "programs" ? importer : imported} is a program of its own. Put what it shares with ${own === "programs" ? imported : importer} in shared/.`;
  if (own === "features" && other === "features")
    return `One feature may not import another. Put what ${importer} needs of ${imported} in state/ or ui/, or join them in app/.`;
  if (RENDERER_LAYERS.indexOf(other) > RENDERER_LAYERS.indexOf(own))
    return `${importer} lies below ${imported}, and may not import it. The order is: ui and api, state, features, entries.`;
  return undefined;
}

/** @param {string} part */
function layerOf(part) {
  return Object.entries(RENDERER).find(([, parts]) => parts.includes(part))?.[0] ?? "features";
}

/**
 * The name just below `folder` on the way to `file`, or nothing for a file elsewhere.
 * @param {string} folder
 * @param {string} file
 */
function partOf(folder, file) {
  return file.startsWith(`${folder}/`)
    ? (file.slice(folder.length + 1).split(/[/.]/)[0] ?? "")
    : "";
}
