// These two come with no types.
declare module "@vaadin/icons";
declare module "@vaadin/vaadin-lumo-styles/vaadin-iconset.js";
