<!-- @component The built-in demonstrations, by topic. -->
<script lang="ts">
  import { onMount } from "svelte";
  import type { DemonstrationEntry } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo } from "../lib/focus";
  import { useView } from "../lib/view.svelte";
  import Page from "../parts/Page.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import Words from "../parts/Words.svelte";

  const app = useApp();
  const view = useView();

  let demonstrations = $state.raw<DemonstrationEntry[]>([]);
  onMount(async () => {
    const reply = await app.ask({ type: "course" });
    if (reply.type === "course") demonstrations = reply.course.demonstrations;
  });

  const topics = $derived([...new Set(demonstrations.map((each) => each.topic))]);

  function open(index: number) {
    view.demonstration = index;
    void app.send({ type: "lesson", lesson: { type: "demonstration", index } });
  }
</script>

<TopBar heading={{ title: "Demonstrations" }} back="Home" onback={() => (view.library = view.demonstration = null)} />
<Page>
  {#each topics as topic (topic)}
    <section class="stack">
      <h2 class="math title">{topic}</h2>
      <ol>
        {#each demonstrations as each, index (index)}
          {#if each.topic === topic}
            <li>
              <button class="outlined" onclick={() => open(index)} {@attach view.demonstration === index && returnTo}>
                <span class="name">{each.title} <span class="math rules">{each.rules}</span></span>
                <Words text={each.sequent} />
              </button>
            </li>
          {/if}
        {/each}
      </ol>
    </section>
  {/each}
</Page>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr));
    gap: 8px;
  }

  button {
    --math-size: 1.3125rem;
    display: grid;
    gap: 6px;
    grid-template-rows: auto 1fr;
    width: 100%;
    height: 100%;
    padding: 12px 14px;
    text-align: left;
  }

  .name {
    display: flex;
    gap: 12px;
    align-items: baseline;
    justify-content: space-between;
    color: var(--accent);
    font-weight: 600;
  }

  .rules {
    font-size: 1.125rem;
  }

  .title {
    font-size: 1.375rem;
    line-height: 1.2;
  }
</style>
