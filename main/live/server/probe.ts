import * as http from "node:http";

export type Answer = "silent" | "building" | "ready" | { status: number; lines: string[] };

const LONGEST_BODY = 20_000;
/** Vaadin 14 marks its waiting page with no header, and later releases may send it too late. */
const WAITING =
  /The frontend development build has not yet finished|Building front-end development bundle/;
/** Vaadin 25 sends this with the status of a success. */
const FAILED = /dev server failed to start/i;
/** The server works, and asks who is there. */
const LOGIN = new Set([401, 403]);

function answerOf({ statusCode: status = 0, headers }: http.IncomingMessage, body: string): Answer {
  if (headers["x-devmodepending"] || WAITING.test(body)) return "building";
  if ((status < 400 && !FAILED.test(body)) || LOGIN.has(status)) return "ready";
  const text = body.replace(/<(head|style|script)\b[^]*?<\/\1>|<[^<>]*>/g, "\n");
  return { status, lines: text.split(/\r?\n/) };
}

/** Asks a local server for a page. A status is given for an error page only. */
export function probe(url: string, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve) => {
    const options = { signal, agent: false, timeout: 30_000, headers: { accept: "text/html" } };
    const request = http.get(url, options, (response) => {
      let body = "";
      response.setEncoding("utf8").on("data", (text: string) => {
        body += text;
        if (body.length > LONGEST_BODY) response.destroy();
      });
      response.on("close", () => resolve(answerOf(response, body)));
    });
    request.on("timeout", () => request.destroy()).on("error", () => resolve("silent"));
  });
}
