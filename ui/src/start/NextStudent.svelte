<!-- @component Clears a shared tablet of the last student's work, after offering to save it. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import type { RecentWork } from "../lib/platform";
  import { messageOf } from "../lib/text";
  import Note from "../parts/Note.svelte";
  import type { Text } from "../lib/api";
  import { forgetHalfWrittenStep } from "../writing/drafts";
  import { forgetPaper, keptPaper } from "../writing/paper.svelte";
  import { clearStudentsWork, isMaterial, saveUnseen } from "./clearing";

  interface Props {
    recent: RecentWork[];
    /** Reads the recent list again. */
    reload: () => Promise<void>;
  }
  const { recent, reload }: Props = $props();
  const app = useApp();

  let isOpen = $state(false);
  let isBusy = $state(false);
  let failure = $state.raw<Text | null>(null);
  /** Listed when the dialog opens, so that a row stays in place once it is saved. */
  let unsaved = $state<{ work: RecentWork; isSaved: boolean }[]>([]);

  function open() {
    unsaved = recent.filter((work) => work.draft && !isMaterial(work)).map((work) => ({ work, isSaved: false }));
    [isOpen, failure] = [true, null];
  }

  async function attempt(action: () => Promise<void>) {
    [isBusy, failure] = [true, null];
    try {
      await action();
    } catch (error) {
      failure = messageOf(error);
    }
    await reload();
    isBusy = false;
  }

  const save = (row: (typeof unsaved)[number]) =>
    attempt(async () => {
      row.isSaved = await saveUnseen(app.platform, row.work);
    });

  const clear = () =>
    attempt(async () => {
      await clearStudentsWork(app.platform);
      forgetPaper();
      forgetHalfWrittenStep();
      app.coach.watches = false;
      app.announce("Cleared, and ready for the next student.");
      // Whatever has been typed on the start screen goes too.
      app.opened += 1;
    });
</script>

<button class="button outlined" onclick={open}>Next student…</button>
{#if isOpen}
  <dialog
    class="modal"
    aria-labelledby="next-student"
    onclose={() => (isOpen = false)}
    {@attach (dialog: HTMLDialogElement) => dialog.showModal()}
  >
    <form class="stack" method="dialog">
      <h2 id="next-student" class="math">Clear this for the next student?</h2>
      <p>All proofs and answers go. Demonstrations, exercise sets and systems stay, and so do files that were saved.</p>
      {#if unsaved.length > 0}
        <h3 class="label">This work is in no file yet</h3>
        <ul>
          {#each unsaved as row (row.work.id)}
            {const name = $derived(row.work.title || row.work.sequent)}
            <li>
              <span class="math one-line">{name}</span>
              {#if row.isSaved}
                <span class="saved" role="status">Saved</span>
              {:else}
                <button
                  type="button"
                  class="button outlined"
                  aria-label="Save {name}"
                  disabled={isBusy}
                  onclick={() => save(row)}
                >
                  Save…
                </button>
              {/if}
            </li>
          {/each}
        </ul>
      {/if}
      {#if keptPaper()}<p>A proof is being typed in from paper. To save it, cancel and open it as a proof.</p>{/if}
      {#if failure}<Note message={failure} />{/if}
      <div class="buttons">
        <button class="button outlined">Cancel</button>
        <button type="button" class="button outlined clear" disabled={isBusy} onclick={clear}>Clear</button>
      </div>
    </form>
  </dialog>
{/if}

<style>
  dialog {
    width: min(36rem, 100% - 32px);
  }

  li {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    min-height: 54px;
    border-top: 1px solid var(--hairline);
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
    margin-top: 10px;
  }

  .clear {
    color: var(--resource);
  }
</style>
