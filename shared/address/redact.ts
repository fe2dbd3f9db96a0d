/** Makes text that may hold an address fit to show: no credentials, no control characters. */
export function redact(text: string): string {
  return text
    .replace(/\/\/([^\s/:]*:.*|\S*)@/g, "//")
    .replace(/(^|[\s'"])[^\s'"/\\:]{2,}:(?![\s/\\]).*@/g, "$1")
    .replace(/(\/\/[^\s?]*)\?[^\s'"]*/g, "$1")
    .replace(/\p{Cc}/gu, " ");
}
