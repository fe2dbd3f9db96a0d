import "@vaadin/badge";
import "@vaadin/breadcrumbs";
import "@vaadin/breadcrumbs/vaadin-breadcrumbs-item.js";
import "@vaadin/slider";
import "@vaadin/slider/vaadin-range-slider.js";
import "@vaadin/switch";
