// npm run bench:web: how quickly the web app starts, and answers a tap.
import { install } from "./install.js";
import { TO_TEST } from "./needs.js";
import { tool } from "./run.js";
import { buildWeb } from "./web.js";

install(TO_TEST);
buildWeb();
tool("vitest", "run", "--mode", "speed");
