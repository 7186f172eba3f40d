<!-- @component The built-in demonstrations, or the built-in exercise sets with the progress made in each. -->
<script lang="ts">
  import { onMount } from "svelte";
  import type { Course, Lesson, RecentWork } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo } from "../lib/focus";
  import { plain } from "../lib/text";
  import { useView, type CoursePart } from "../lib/view.svelte";
  import Page from "../parts/Page.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import Words from "../parts/Words.svelte";
  import Meter from "./Meter.svelte";

  const { part }: { part: CoursePart } = $props();
  const app = useApp();
  const view = useView();

  let course = $state.raw<Course>({ demonstrations: [], sets: [] });
  onMount(async () => {
    await app.loadRecent();
    const reply = await app.guard(app.platform.request({ type: "course" }));
    if (reply?.type === "course") course = reply.course;
  });

  const topics = $derived([...new Set(course.demonstrations.map((each) => each.topic))]);

  function open(lesson: Exclude<Lesson, { type: "firstProof" }>, earlier?: RecentWork) {
    view.lesson = lesson;
    void (earlier ? app.enter(app.platform.resume(earlier.id)) : app.send({ type: "lesson", lesson }));
  }

  const wasOpen = (type: Lesson["type"], index: number) => view.lesson?.type === type && view.lesson.index === index;
</script>

<TopBar
  heading={{ title: "", sequent: plain(part === "exercises" ? "Exercises" : "Demonstrations") }}
  back="Start"
  onback={() => (view.library = view.lesson = null)}
/>
<Page>
  {#if part === "exercises"}
    <ol>
      {#each course.sets as set, index (index)}
        {const earlier = $derived(app.recent?.find((work) => work.tally?.key === set.tally.key))}
        {const tally = $derived(earlier?.tally ?? set.tally)}
        <li>
          <button
            class="outlined"
            onclick={() => open({ type: "set", index }, earlier)}
            {@attach wasOpen("set", index) && returnTo}
          >
            <span class="math title">{set.title}</span>
            <span>{set.summary}</span>
            <span class="aside">{tally.proved} of {tally.total} proved</span>
            <Meter {tally} />
          </button>
        </li>
      {/each}
    </ol>
  {:else}
    {#each topics as topic (topic)}
      <section class="stack">
        <h2 class="math title">{topic}</h2>
        <ol>
          {#each course.demonstrations as each, index (index)}
            {#if each.topic === topic}
              <li>
                <button
                  class="outlined"
                  onclick={() => open({ type: "demonstration", index })}
                  {@attach wasOpen("demonstration", index) && returnTo}
                >
                  <span class="name">{each.title} <span class="math rules">{each.rules}</span></span>
                  <Words text={each.sequent} />
                </button>
              </li>
            {/if}
          {/each}
        </ol>
      </section>
    {/each}
  {/if}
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
