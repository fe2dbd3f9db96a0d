import * as http from "node:http";
import * as net from "node:net";

export function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = net.createServer().on("error", reject);
    server.listen(0, "127.0.0.1", () => {
      const { port } = server.address() as net.AddressInfo;
      server.close(() => resolve(port));
    });
  });
}

export type Answer = "silent" | "building" | "ready" | { status: number; body: string };

/** Asks a local server for a page. A status is given for a server error only. */
export function probe(url: string, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve) => {
    const options = { signal, agent: false, timeout: 30_000, headers: { accept: "text/html" } };
    const request = http.get(url, options, (response) => {
      const status = response.statusCode ?? 0;
      if (status < 500) {
        // Vaadin serves a waiting page with this header while it builds the frontend.
        resolve(response.headers["x-devmodepending"] ? "building" : "ready");
        response.destroy();
        return;
      }
      let body = "";
      response.setEncoding("utf8").on("data", (text: string) => {
        body += text;
        if (body.length > 20_000) response.destroy();
      });
      response.on("close", () => resolve({ status, body }));
    });
    request.on("timeout", () => request.destroy()).on("error", () => resolve("silent"));
  });
}

/** A server bound to 127.0.0.1 answers on no other loopback address; one bound to all does. */
export async function listensEverywhere(port: number): Promise<boolean> {
  const answers = (host: string): Promise<boolean> =>
    new Promise((resolve) => {
      const socket = net.connect({ host, port, timeout: 300 });
      const finish = (connected: boolean) => (): void => {
        socket.destroy();
        resolve(connected);
      };
      socket.on("connect", finish(true)).on("error", finish(false)).on("timeout", finish(false));
    });
  return (await Promise.all(["127.0.0.2", "::1"].map(answers))).includes(true);
}
