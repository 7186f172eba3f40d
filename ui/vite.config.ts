import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";
import { webApp } from "./web-app.ts";

export default defineConfig(({ mode }) => ({
  base: "./",
  plugins: [svelte({ configFile: false, compilerOptions: { runes: true } }), mode === "web" && webApp()],
  build: {
    outDir: "../dist/app",
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
  },
}));
