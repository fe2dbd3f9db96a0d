declare module "make-fetch-happen/lib/index.js" {
  interface Response {
    ok: boolean;
    status: number;
    headers: { get(name: string): string | null };
    body: AsyncIterable<Buffer> & { resume(): void };
  }

  export default function fetch(url: string, options: object): Promise<Response>;
}
