import { mount } from "svelte";
import App from "../App.svelte";
import { packagedSet } from "../lib/package";
import "../styles/tokens.css";
import "../styles/base.css";
import { backendModule } from "./modules";
import { platform, session } from "./platform";
import { startInRoom } from "./room/start";
import { visit } from "./room/visit";
import { Attempt } from "./scorm/attempt.svelte";
import NotKept from "./scorm/NotKept.svelte";
import { inPackage } from "./scorm/platform";
import Shell from "./Shell.svelte";
import { Updates } from "./updates.svelte";

const updates = new Updates(async () => (await session.call<string | null>("flush")) === null);
if (packagedSet) {
  const attempt = new Attempt();
  const packaged = inPackage(platform, session, packagedSet, attempt);
  mount(App, { target: document.body, props: { platform: packaged } });
  mount(NotKept, { target: document.body, props: { attempt, platform: packaged } });
} else if (visit) {
  startInRoom(visit);
} else {
  mount(App, { target: document.body, props: { platform } });
  // After the app's own files have come, so that installing takes them from the browser's cache.
  void backendModule.then(() => updates.watch()).catch((error: unknown) => console.warn(error));
  // Asks the browser not to clear drafts when it is short of room. Some ask the user, so only an installed app does this.
  if ("storage" in navigator && platform.isOwnWindow) void navigator.storage.persist();
}
mount(Shell, { target: document.body, props: { updates } });
