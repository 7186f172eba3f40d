<script lang="ts">
  import type { RecentWork } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFocusLost } from "../lib/focus";
  import Dialog from "../parts/Dialog.svelte";
  import RecentItem from "./RecentItem.svelte";

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  let list: HTMLElement;

  async function forget(work: RecentWork) {
    await app.guard(app.platform.forget(work.id));
    await app.loadRecent();
    if (isFocusLost() || list.contains(document.activeElement)) list.focus();
  }
</script>

<Dialog title="Recent work" width={38} {onclose}>
  <div bind:this={list} tabindex="-1">
    <ul>
      {#each app.recent ?? [] as work (`${work.id} ${work.time}`)}
        <RecentItem {work} onresume={() => app.enter(app.platform.resume(work.id))} onforget={() => forget(work)} />
      {/each}
    </ul>
    {#if !app.recent?.length}<p>There is nothing here. Every proof that you begin is kept on this list.</p>{/if}
  </div>
</Dialog>
