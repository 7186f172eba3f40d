import { mount, unmount } from "svelte";
import App from "../../App.svelte";
import type { RoomSet } from "../../lib/api";
import { callerWith } from "../../room/calls";
import Join from "../../room/Join.svelte";
import Projector from "../../room/Projector.svelte";
import { prepareJobs } from "../jobs";
import { backendModule } from "../modules";
import { platform, session } from "../platform";
import { forStudent, forTutor } from "./platform";
import { KEYED, type Visit } from "./visit";

export function startInRoom({ role, key, forget }: Visit): void {
  const [call, target] = [callerWith(key), document.body];
  // An address that differs only in its fragment does not load the page again by itself.
  addEventListener("hashchange", ({ newURL }) => {
    if (!KEYED.test(new URL(newURL).hash)) return;
    history.replaceState(null, "", newURL);
    location.reload();
  });
  if (role === "projector") {
    mount(Projector, { target, props: { call } });
    return;
  }
  void backendModule.then(prepareJobs).catch((error: unknown) => console.warn(error));
  if (role === "board") {
    mount(App, { target, props: { platform: forTutor(platform, session, call) } });
    return;
  }

  function onenter(entered: RoomSet) {
    void unmount(door);
    mount(App, { target, props: { platform: forStudent(platform, session, call, entered, forget) } });
  }
  const door = mount(Join, { target, props: { call, onenter } });
}
