<!-- @component What the player shows besides the proof. Each keystroke is sent, so nothing waits to be confirmed. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { watch } from "../lib/watch.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import Words from "../parts/Words.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  // The fields are filled once for a step. An answer that lags must not rewrite what is being typed.
  const title = untrack(() => editor.heading.title);
  const step = $derived(editor.step);
  let caption = $state("");
  watch(
    () => step,
    () => (caption = editor.caption.own),
  );
  const count = $derived(editor.timeline.find(({ mark }) => mark.step === step)?.mark.count ?? 0);
</script>

<div class="stack">
  <label>
    <span class="label">Title</span>
    <input
      class="entry"
      type="text"
      value={title}
      oninput={({ currentTarget }) => app.send({ type: "setTitle", title: currentTarget.value })}
    />
  </label>
  <label>
    <span class="label">Caption for {count > 0 ? `step ${count}` : "the start"}</span>
    <textarea
      class="entry"
      rows="3"
      bind:value={caption}
      oninput={({ currentTarget }) => app.send({ type: "setCaption", step, caption: currentTarget.value })}></textarea>
  </label>
  <p><span class="aside">The player will say:</span><br /><Words text={editor.caption.text} /></p>
  <Toggle
    label="Caption the steps with the English proof"
    on={editor.settings.englishCaptions ?? false}
    onchange={(on: boolean) => app.send({ type: "setSettings", settings: { ...editor.settings, englishCaptions: on } })}
  />
  <Toggle
    label="Play abandoned branches too"
    on={editor.playsAbandoned}
    onchange={(on: boolean) => app.send({ type: "setPlaysAbandoned", on })}
  />
</div>
