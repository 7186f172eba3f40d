<!-- @component Asks the coach whether the sequent that is being typed is valid. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { comeIntoView } from "../lib/focus";
  import { watch } from "../lib/watch.svelte";
  import Words from "../parts/Words.svelte";
  import Model from "./Model.svelte";
  import Thinking from "./Thinking.svelte";

  const { sequent, system }: { sequent: string; system: string } = $props();
  const app = useApp();
  const { coach } = app;

  watch(
    () => [sequent, system],
    () => coach.forget(),
  );
  const answer = $derived(coach.answer);

  async function play() {
    await app.enter(app.platform.followCoach());
    if (app.screen?.type === "editor") await app.send({ type: "play" });
  }
</script>

<div class="stack validity" {@attach answer && comeIntoView}>
  {#if answer && answer.type !== "hint"}
    <p><Words text={answer.text} /></p>
    {#if answer.type === "refuted" && answer.model}
      <Model model={answer.model} />
    {:else if answer.type !== "unknown"}
      <button class="button outlined" onclick={play}>Play the coach’s proof</button>
    {/if}
  {:else if !coach.isThinking}
    <button
      class="button outlined"
      disabled={!sequent.trim()}
      onclick={() => coach.ask({ type: "validity", sequent, system })}
    >
      Is it valid?
    </button>
  {/if}
  <Thinking />
</div>

<style>
  .validity {
    scroll-margin: 16px;
  }

  .button {
    justify-self: start;
  }
</style>
