import { mount } from "svelte";
import App from "./App.svelte";
import { platform } from "./lib/tauri";
import "./styles/proof-font.css";
import "./styles/tokens.css";
import "./styles/base.css";

mount(App, { target: document.body, props: { platform } });
