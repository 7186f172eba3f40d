import { mount } from "svelte";
import App from "../App.svelte";
import "../styles/tokens.css";
import "../styles/base.css";
import { platform, session } from "./platform";
import Shell from "./Shell.svelte";
import { Updates } from "./updates.svelte";

const updates = new Updates(async () => (await session.call<string | null>("flush")) === null);
mount(App, { target: document.body, props: { platform } });
mount(Shell, { target: document.body, props: { updates } });

// After the app's own files have come, so that installing takes them from the browser's cache.
void session.module.then(() => updates.watch()).catch((error: unknown) => console.warn(error));
// Asks the browser not to clear drafts when it is short of room. Some ask the user, so only an installed app does this.
if ("storage" in navigator && matchMedia("(display-mode: standalone)").matches) void navigator.storage.persist();
