import type { Editor, Reply, Request } from "../lib/api";
import { useApp } from "../lib/app.svelte";
import { afterPaint } from "../lib/frames";
import { watch } from "../lib/watch.svelte";

/** The backend's answer to a question about the open proof, which is asked again after each move has been shown. */
export function following(editor: () => Editor, request: () => Request | null): { readonly reply: Reply | null } {
  const app = useApp();
  const { step, settings, heading } = $derived(editor());
  let reply = $state.raw<Reply | null>(null);

  async function ask() {
    const wanted = request();
    if (wanted && app.screen?.type === "editor") reply = await app.ask(wanted);
  }

  watch(
    () => [step, settings, heading, request()],
    () => afterPaint(() => void ask()),
  );
  return {
    get reply() {
      return reply;
    },
  };
}
