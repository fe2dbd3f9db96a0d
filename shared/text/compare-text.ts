/** By code unit: the same on every system, and with no collator to load. */
export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}
