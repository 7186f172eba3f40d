import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";

const DIST = resolve(import.meta.dirname, "../../dist/web");
/** Not the root, as on a department's server. */
const FOLDER = "/logic/planner/";

const TYPES: Partial<Record<string, string>> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

function builtFiles(): Map<string, Buffer> {
  const names = readdirSync(DIST, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(DIST, name)).isFile());
  return new Map(files.map((name) => [name, readFileSync(join(DIST, name))]));
}

/** The files that a page asks for only when its user scans a code. */
export const QR_READER = /qr-reader|zxing/;

/** The module that makes and marks files, which a page asks for only when its user does. */
export const FILES_MODULE = /files-.*\.wasm/;

/** Of the first load: every file but those two, which are cached after it. */
export function gzippedSize(): number {
  const files = [...builtFiles()].filter(([name]) => !QR_READER.test(name) && !FILES_MODULE.test(name));
  return files.reduce((sum, [, file]) => sum + gzipSync(file).length, 0);
}

/** A plain file server with a copy of dist/web, which a test may change. */
export class Site {
  readonly files = builtFiles();
  readonly types = { ...TYPES };
  address = "";
  readonly #server: Server = createServer((request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const name = path.startsWith(FOLDER) ? path.slice(FOLDER.length) || "index.html" : "";
    const content = this.files.get(name);
    response.writeHead(content ? 200 : 404, {
      "content-type": this.types[extname(name)] ?? "application/octet-stream",
    });
    response.end(content);
  });

  static async start(): Promise<Site> {
    const site = new Site();
    await new Promise<void>((listening) => site.#server.listen(0, "127.0.0.1", listening));
    site.address = `http://localhost:${(site.#server.address() as AddressInfo).port}${FOLDER}`;
    return site;
  }

  edit(name: string, from: string | RegExp, to: string): void {
    this.files.set(name, Buffer.from(String(this.files.get(name)).replace(from, to)));
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
