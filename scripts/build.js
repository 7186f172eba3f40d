// npm run build: builds the app without opening it, so it needs no display.
import { buildApp } from "./compile.js";
import { install } from "./install.js";
import { TO_BUILD } from "./needs.js";
import { buildWeb } from "./web.js";

install(TO_BUILD);
// A room serves it, and a SCORM package carries it.
buildWeb();
console.log(`Built ${buildApp()}`);
