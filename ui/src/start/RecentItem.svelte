<script lang="ts">
  import type { RecentWork } from "../lib/platform";
  import { ago } from "../lib/text";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";

  const { work, onresume, onforget }: { work: RecentWork; onresume: () => void; onforget: () => void } = $props();
  let asking = $state(false);

  const name = $derived(work.title || work.sequent);
  const details = $derived(
    [
      work.tally
        ? `${work.tally.proved} of ${work.tally.total} proved`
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
        {#if work.draft}· <strong>{work.fileName ? "unsaved changes" : "draft"}</strong>{/if}
      </span>
    </button>
    <button class="button icon" aria-label="Forget {name}" onclick={() => (work.draft ? (asking = true) : onforget())}>
      <Icon name="close" />
    </button>
  </div>
  {#if asking}
    <Confirm
      question="This work is in no file. If you forget it, it is gone for good."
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

  .icon {
    color: var(--muted);
  }
</style>
