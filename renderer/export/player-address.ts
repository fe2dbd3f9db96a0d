/** An address for the player's script, which an export holds gzipped and in Base64. */
export async function playerAddress(packed: string): Promise<string> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const headers = { "content-type": "text/javascript" };
  return URL.createObjectURL(await new Response(stream, { headers }).blob());
}
