// npm run build: builds the app without opening it, so it needs no display.
import { buildApp } from "./compile.js";
import { install } from "./install.js";
import { TO_BUILD } from "./needs.js";

install(TO_BUILD);
console.log(`Built ${buildApp()}`);
