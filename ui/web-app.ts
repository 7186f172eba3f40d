// What makes the page an installable, offline web app: `vite build --mode web`.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type { HtmlTagDescriptor, Plugin } from "vite";

const SERVICE_WORKER = "service-worker";
const LIST = "files.json";

/** The window's policy, with what the backend's workers need. It is in the page, so any server will do. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
];

const HEAD: [tag: string, attrs: HtmlTagDescriptor["attrs"]][] = [
  ["meta", { "http-equiv": "Content-Security-Policy", content: POLICY.join("; ") }],
  ["meta", { name: "theme-color", content: "#fcfbf7", media: "(prefers-color-scheme: light)" }],
  ["meta", { name: "theme-color", content: "#18191c", media: "(prefers-color-scheme: dark)" }],
  ["link", { rel: "manifest", href: "./manifest.json" }],
  ["link", { rel: "icon", href: "./icon-192.png" }],
  ["link", { rel: "apple-touch-icon", href: "./icon-full.png" }],
];

export function webApp(): Plugin {
  const here = (path: string) => resolve(import.meta.dirname, path);
  const outDir = here("../dist/web");
  return {
    name: "web-app",
    config: () => ({
      publicDir: "web-files",
      // scripts/web.js puts them there.
      resolve: { alias: [{ find: /^(?=(backend|files)\.wasm)/, replacement: `${here("../dist")}/` }] },
      build: {
        outDir,
        rolldownOptions: {
          input: { index: here("index.html"), [SERVICE_WORKER]: here("src/web/worker/service-worker.ts") },
          // A service worker must keep its address, and serves only what lies beside or below it.
          output: { entryFileNames: ({ name }) => (name === SERVICE_WORKER ? "[name].js" : "assets/[name]-[hash].js") },
        },
      },
    }),
    transformIndexHtml: {
      order: "pre",
      handler: (html) => ({
        html: html.replace("./src/main.ts", "./src/web/main.ts"),
        tags: HEAD.map(([tag, attrs]) => ({ tag, attrs, injectTo: "head" })),
      }),
    },
    writeBundle: () => listFiles(outDir),
  };
}

/** Tells the service worker what to keep. Its text then changes whenever any file does, which is what starts an update. */
function listFiles(folder: string): void {
  const script = `${SERVICE_WORKER}.js`;
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name !== script && name !== LIST && statSync(join(folder, name)).isFile())
    .sort();
  // A SCORM package that is made in the app carries these.
  writeFileSync(join(folder, LIST), JSON.stringify(names.map((name) => name.replaceAll(sep, "/"))));
  names.push(LIST);
  const hash = names.reduce((all, name) => all.update(readFileSync(join(folder, name))), createHash("sha256"));
  // Some servers redirect index.html to its folder, and a page may not come from a redirect.
  const files = names.map((name) => `./${name === "index.html" ? "" : name.replaceAll(sep, "/")}`);
  const build = JSON.stringify({ version: hash.digest("hex").slice(0, 16), files });
  writeFileSync(join(folder, script), `const BUILD = ${build};\n${readFileSync(join(folder, script), "utf8")}`);
}
