import type { Components } from "./definitions";

export const COMPONENTS_25: Components = {
  badge: () => [import("@vaadin/badge")],
  breadcrumbs: () => [
    import("@vaadin/breadcrumbs"),
    import("@vaadin/breadcrumbs/vaadin-breadcrumbs-item.js"),
  ],
  "slider|range-slider": () => [
    import("@vaadin/slider"),
    import("@vaadin/slider/vaadin-range-slider.js"),
  ],
  switch: () => [import("@vaadin/switch")],
};
