export function isCompared(fact: string): boolean {
  return fact !== "";
}
