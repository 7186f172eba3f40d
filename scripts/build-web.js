// npm run build:web: the web app, as static files.
import { install } from "./install.js";
import { TO_COMPILE } from "./needs.js";
import { buildWeb } from "./web.js";

install(TO_COMPILE);
buildWeb();
console.log("Built dist/web. Put its files on any HTTPS server.");
