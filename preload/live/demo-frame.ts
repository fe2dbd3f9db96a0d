// CommonsDemo's frame around a demo: tabs, then the demo or a split that holds it, then a footer.

const TABS_MARK = "data-demo-browser-tabs";

/** Before CommonsDemo 3.2 the source is a frame. */
const GIST = 'iframe[srcdoc*="gist-it"]';

/** The footer has had its class since CommonsDemo 3.6, and the split since 5.2. */
const FOOTER = ":is(.demo-footer, vaadin-horizontal-layout:has(> vaadin-checkbox.smallcheckbox))";
const FRAME = `:has(> .demo-footer, > vaadin-horizontal-layout > .smallcheckbox, > [${TABS_MARK}])`;
const SPLIT = `:is(.commons-demo-split-layout, ${FRAME} > vaadin-split-layout:not([id])):has(code-viewer, > ${GIST})`;

/** Each demo is given an id, which tells one that has a viewer of its own from the source pane. */
const SOURCE_PANE = `:is(code-viewer, :has(code-viewer):not([id]), ${GIST})`;
const TABS = ":is(vaadin-tabs, vaadin-menu-bar):first-child";

export const ONLY_THE_DEMO = `
${FRAME} > :is(${TABS}, ${FOOTER}, .helper-button),
${SPLIT} > ${SOURCE_PANE},
${SPLIT}::part(splitter),
vaadin-dev-tools, vaadin-devmode-gizmo, copilot-main {
  display: none !important;
}
${FRAME} {
  padding: 0 !important;
  gap: 0 !important;
}
${FRAME} > * {
  margin-top: 0 !important;
}
${SPLIT} > * {
  flex: 1 1 100% !important;
  box-sizing: border-box;
  width: 100% !important;
  height: 100% !important;
}`;

export function currentSplit(): Element | null {
  return document.querySelector(SPLIT);
}

export function selectTab(label: string, index: number): boolean {
  const bar = document.querySelector(`${FRAME} > ${TABS}`) ?? document.querySelector(TABS);
  const tabs = [...(bar?.querySelectorAll<HTMLElement>("vaadin-tab") ?? [])];
  const named = tabs.filter((tab) => tab.textContent.trim() === label);
  const tab = named.length === 1 ? named[0] : tabs[index];
  // The oldest releases drop the footer for a demo that has no source.
  bar?.setAttribute(TABS_MARK, "");
  tab?.click();
  return tab !== undefined;
}

/** Through this box the demo's ThemeChangeObservers hear of the theme. */
export function tickDarkTheme(dark: boolean): void {
  const boxes = document.querySelectorAll<HTMLElement>(`${FRAME} > ${FOOTER} > vaadin-checkbox`);
  const box = [...boxes].find(({ textContent }) => textContent.trim() === "Dark Theme");
  if (box && box.hasAttribute("checked") !== dark) (box.querySelector("input") ?? box).click();
}
