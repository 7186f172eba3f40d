import { mount } from "svelte";
import App from "./App.svelte";
import { platform } from "./lib/tauri";
import "./styles/proof-font.css";
import "./styles/tokens.css";
import "./styles/base.css";

// Asked for now, they come while the backend answers, and the first screen is laid out only once.
for (const family of ["Proof", "Inter Variable"]) void document.fonts.load(`1em "${family}"`);

mount(App, { target: document.body, props: { platform } });
