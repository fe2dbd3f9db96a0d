import * as http from "node:http";
import type { AddressInfo } from "node:net";

export interface Loopback {
  /** Ends with a slash. */
  url: string;
  close: () => Promise<void>;
}

export async function serveOnLoopback(listener: http.RequestListener): Promise<Loopback> {
  const server = http.createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
