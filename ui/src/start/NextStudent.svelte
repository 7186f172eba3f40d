<!-- @component Clears a shared tablet of the last student's work, after offering to save it. -->
<script lang="ts">
  import { onMount } from "svelte";
  import { seenLessons } from "../course/seen.svelte";
  import type { RecentWork, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { messageOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import { forgetHalfWrittenStep } from "../writing/drafts";
  import { paperDrafts } from "../writing/paper-drafts.svelte";

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const view = useView();
  const { platform } = app;

  let isListed = $state(false);
  let isBusy = $state(false);
  let failure = $state.raw<Text | null>(null);
  /** A row stays in place once its work is saved. */
  let rows = $state.raw<{ work: RecentWork; isSaved: boolean }[]>([]);
  let papers = $state.raw(paperDrafts.all);

  /** Then lists again all that Clear would delete, since it deletes only what has been listed. */
  async function attempt(action: () => unknown) {
    [isBusy, failure] = [true, null];
    try {
      await action();
    } catch (error) {
      failure = messageOf(error);
    }
    const unsaved = (await app.guard(platform.unsavedWork())) ?? [];
    const saved = rows.map(({ work }) => ({ work, isSaved: true }));
    const all = [...saved, ...unsaved.map((work) => ({ work, isSaved: false }))];
    rows = [...new Map(all.map((row) => [row.work.id, row])).values()];
    papers = paperDrafts.all;
    await app.loadRecent();
    isBusy = false;
  }

  onMount(async () => {
    await attempt(() => (rows = []));
    isListed = true;
  });

  /** The work is opened in the backend alone. It always asks where, since the work's own file may be the tutor's. */
  async function save({ id, demonstration }: RecentWork) {
    await platform.resume(id);
    await platform
      .saveAs(demonstration ? "demonstration" : "editable")
      .finally(() => platform.request({ type: "close" }));
  }

  async function clear() {
    await platform.nextStudent();
    paperDrafts.forget(papers);
    forgetHalfWrittenStep();
    view.forget();
    seenLessons.clear();
    app.coach.watch(null);
    app.level = "app";
    await app.loadRecent();
    app.announce("Cleared, and ready for the next student.");
    // Whatever has been typed on the start screen goes too.
    app.opened += 1;
  }
</script>

{#if isListed}
  <Dialog title="Clear this for the next student?" width={36} {onclose}>
    <div class="stack">
      <p>
        All proofs, answers and demonstrations that were made here go. What was handed out stays as it was handed out,
        and so do systems and files that were saved.
      </p>
      {#if rows.length > 0}
        <h3 class="label">This may be the only copy</h3>
        <ul>
          {#each rows as { work, isSaved } (work.id)}
            {const name = $derived(work.title || work.sequent)}
            <li>
              <div>
                <p class="math one-line">{name}</p>
                {#if work.downloaded && !isSaved}
                  <p class="aside" role="status">Downloaded as “{work.fileName}”. Check that you have that file.</p>
                {/if}
              </div>
              {#if isSaved}
                <span class="saved" role="status">Saved</span>
              {:else}
                <button
                  class="button outlined"
                  aria-label="Save {name}"
                  disabled={isBusy}
                  onclick={() => attempt(() => save(work))}
                >
                  Save…
                </button>
              {/if}
            </li>
          {/each}
        </ul>
      {/if}
      {#if papers.size > 0}
        <h3 class="label">Being typed in from paper</h3>
        <ul>
          {#each papers as [key, { title }] (key)}
            <li><span class="math one-line">{title || "A proof from paper"}</span></li>
          {/each}
        </ul>
        <p>To keep those lines, cancel, go to “Continue from paper”, make them a proof, and save that.</p>
      {/if}
      {#if failure}<Note message={failure} />{/if}
    </div>
    {#snippet footer()}
      <div class="buttons">
        <button class="button outlined" onclick={onclose}>Cancel</button>
        <button class="button outlined clear" disabled={isBusy} onclick={() => attempt(clear)}>Clear</button>
      </div>
    {/snippet}
  </Dialog>
{/if}

<style>
  li {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    min-height: 54px;
    border-top: 1px solid var(--hairline);
  }

  li > div {
    min-width: 0;
    overflow-wrap: anywhere;
  }

  li .math {
    font-size: 1.25rem;
  }

  .saved {
    color: var(--goal);
    font-weight: 600;
  }

  .buttons {
    justify-content: flex-end;
  }

  .clear {
    color: var(--wrong);
  }
</style>
