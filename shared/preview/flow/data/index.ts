import type { NativeClass } from "../../language/library/native-class";
import { COMBO_BOXES } from "./choices/combo-boxes";
import { OPTION_LISTS } from "./choices/option-lists";
import { SELECTIONS } from "./choices/selection-events";
import { COLUMNS } from "./grid/column-classes";
import { GRID_MENUS } from "./grid/context-menu";
import { EDITORS } from "./grid/editor";
import { GRIDS } from "./grid/grid-class";
import { GRID_EXTENSION } from "./grid/own-selection";
import { GRID_EVENT_CLASSES } from "./grid/reader-actions";
import { SELECTION_MODELS } from "./grid/selection-classes";
import { TREE_GRIDS } from "./grid/tree-grid";
import { COMMUNICATORS } from "./providers/communicators";
import { DATA_VIEWS } from "./providers/data-views";
import { IN_MEMORY_PROVIDERS } from "./providers/in-memory";
import { PRESERVATION_CLASS } from "./providers/preservation";
import { PROVIDERS } from "./providers/provider";
import { QUERIES } from "./providers/query";
import { TREES } from "./providers/tree-data";
import { CELL_GENERATOR } from "./rendering/own-elements";
import { RENDERERS } from "./rendering/renderers";
import { RENDERINGS } from "./rendering/rendering";
import { TEMPLATE_RENDERER } from "./rendering/template-renderer";
import { VIRTUAL_LISTS } from "./rendering/virtual-list";

/** Data providers, renderers, and the components that show items. */
export const DATA: readonly NativeClass[] = [
  QUERIES,
  PROVIDERS,
  IN_MEMORY_PROVIDERS,
  TREES,
  DATA_VIEWS,
  COMMUNICATORS,
  PRESERVATION_CLASS,
  TEMPLATE_RENDERER,
  CELL_GENERATOR,
  RENDERINGS,
  RENDERERS,
  VIRTUAL_LISTS,
  SELECTIONS,
  OPTION_LISTS,
  COMBO_BOXES,
  COLUMNS,
  SELECTION_MODELS,
  GRID_EXTENSION,
  EDITORS,
  GRID_EVENT_CLASSES,
  GRIDS,
  TREE_GRIDS,
  GRID_MENUS,
].flat();
