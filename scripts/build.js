// npm run build: builds the app without opening it, so it needs no display.
import { buildApp } from "./compile.js";
import { install } from "./install.js";
import { TO_BUILD } from "./needs.js";
import { buildWebIfPossible } from "./web.js";

install(TO_BUILD);
buildWebIfPossible();
console.log(`Built ${buildApp()}`);
