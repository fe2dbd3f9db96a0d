const TAG = "iron-icon";
const DEFINES = /\bis\s*:\s*["']iron-icon["']/;

/**
 * A page of Vaadin 14 had this element, so its add-ons use it with no import. Vaadin's own takes its
 * place, unless the scripts bring the real one.
 */
export async function standInForIronIcon(
  scripts: readonly string[],
  defineIcon: () => Promise<unknown>,
): Promise<void> {
  const isUsed = !customElements.get(TAG) && scripts.some((text) => text.includes(`<${TAG}`));
  if (!isUsed || scripts.some((text) => DEFINES.test(text))) return;
  await defineIcon();
  const icon = customElements.get("vaadin-icon");
  if (icon && !customElements.get(TAG)) customElements.define(TAG, class extends icon {});
}
