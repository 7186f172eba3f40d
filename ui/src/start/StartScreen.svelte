<script lang="ts">
  import { onMount } from "svelte";
  import CourseCards from "../class/CourseCards.svelte";
  import { useApp } from "../lib/app.svelte";
  import type { RecentWork } from "../lib/api";
  import CommandButton from "../parts/CommandButton.svelte";
  import Icon from "../parts/Icon.svelte";
  import ScanEntry from "../scan/ScanEntry.svelte";
  import { hasHalfWrittenStep } from "../writing/drafts";
  import { paperDrafts } from "../writing/paper-drafts.svelte";
  import PaperEntry from "../writing/PaperEntry.svelte";
  import NewProof from "./NewProof.svelte";
  import NextStudent from "./NextStudent.svelte";
  import RecentItem from "./RecentItem.svelte";
  import Resume from "./Resume.svelte";

  const app = useApp();
  const recent = $derived(app.recent);
  const unfinished = $derived(
    recent?.find((work) => work.interrupted) ??
      recent?.find((work) => work.draft && !work.downloaded && !work.complete),
  );
  /** Whether a student has left anything, on the list or not. */
  const isUsed = $derived(!!recent?.length || paperDrafts.all.size > 0 || app.level !== "app" || hasHalfWrittenStep());

  const load = () => app.loadRecent();
  onMount(load);

  const resume = (work: RecentWork) => app.enter(app.platform.resume(work.id));

  async function forget(work: RecentWork) {
    await app.guard(app.platform.forget(work.id));
    await load();
  }
</script>

<div class="scroller">
  <!-- Drawn only once the list has come, so that nothing moves under a finger. -->
  {#if recent}
    <div class="page">
      <header>
        <h1 class="math">Natural Deduction Planner</h1>
        <PaperEntry />
        <ScanEntry />
        <CommandButton command="open" class="outlined">Open…</CommandButton>
        <CommandButton command="help" class="icon" aria-label="Help"><Icon name="help" /></CommandButton>
      </header>
      <main class={{ beside: isUsed }}>
        {#if unfinished}<Resume work={unfinished} onresume={() => resume(unfinished)} />{/if}
        <CourseCards {recent} />
        <NewProof />
        {#if isUsed}
          <section aria-labelledby="recent">
            <div class="heading">
              <h2 id="recent" class="label">Recent work</h2>
              <NextStudent />
            </div>
            <ul>
              {#each recent as work (`${work.id} ${work.time}`)}
                <RecentItem {work} onresume={() => resume(work)} onforget={() => forget(work)} />
              {/each}
            </ul>
          </section>
        {/if}
      </main>
    </div>
  {/if}
</div>

<style>
  .scroller {
    flex: 1;
    overflow-y: auto;
  }

  .page {
    max-width: 48rem;
    margin: 0 auto;
    padding: clamp(16px, 14vh - 72px, 96px) clamp(14px, 4vw, 40px) 40px;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    margin-bottom: 24px;
    padding-bottom: 14px;
    border-bottom: 1px solid var(--ink);
  }

  h1 {
    flex: auto;
    font-size: clamp(1.5rem, 4.4vw, 1.75rem);
    line-height: 1.2;
  }

  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 24px 48px;
    align-items: start;
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 8px;
  }

  @media (min-width: 1060px) {
    .page:has(.beside) {
      max-width: 72rem;
    }

    .beside {
      grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
    }
  }
</style>
