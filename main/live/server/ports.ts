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
