<script lang="ts">
  import type { RecentWork } from "../lib/api";
  import { ago, progressOf } from "../lib/text";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";

  const { work, onresume, onforget }: { work: RecentWork; onresume: () => void; onforget: () => void } = $props();
  let asking = $state(false);

  const name = $derived(work.title || work.sequent);
  const details = $derived(
    [
      work.tally
        ? progressOf(work.tally)
        : work.demonstration
          ? "Demonstration"
          : work.complete
            ? "Proved"
            : "Unfinished",
      work.fileName,
      ago(Date.now() - work.time),
    ].filter(Boolean),
  );
</script>

<li>
  <div class="item">
    <button class="work" onclick={onresume}>
      <span class="math one-line">{name}</span>
      <span class="aside">
        {details.join(" · ")}
        {#if work.problem}
          · <strong class="failed">not saved</strong>
        {:else if work.draft && !work.downloaded}
          · <strong>{work.fileName ? "unsaved changes" : "draft"}</strong>
        {/if}
      </span>
    </button>
    <button class="button icon" aria-label="Forget {name}" onclick={() => (work.draft ? (asking = true) : onforget())}>
      <Icon name="close" />
    </button>
  </div>
  {#if work.problem}
    <p class="aside failed">{work.problem} Open this work and save it now, or it will be lost when you leave.</p>
  {/if}
  {#if asking}
    <Confirm
      question={work.downloaded
        ? `The app cannot tell whether “${work.fileName ?? ""}” reached your files. If it did not, forgetting this work deletes the only copy.`
        : "This work is in no file. If you forget it, it is gone for good."}
      {onforget}
      onkeep={() => (asking = false)}
    />
  {/if}
</li>

<style>
  li {
    padding: 4px 0;
    border-top: 1px solid var(--hairline);
  }

  .item {
    display: flex;
    align-items: center;
  }

  .work {
    display: grid;
    flex: 1;
    padding: 4px 0;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .math {
    font-size: 1.25rem;
  }

  strong {
    color: var(--accent);
    font-weight: 600;
  }

  .failed {
    color: var(--wrong);
  }

  .icon {
    color: var(--muted);
  }
</style>
