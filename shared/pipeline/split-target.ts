/** A fragment is asked for as `id` or as `File.java#id`. */
export function splitTarget(target: string): { file: string | null; id: string } {
  const hash = target.indexOf("#");
  return hash < 0
    ? { file: null, id: target }
    : { file: target.slice(0, hash), id: target.slice(hash + 1) };
}
