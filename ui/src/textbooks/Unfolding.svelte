<!-- @component Why a step by a derived rule or a lemma holds. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Reply, SheetRow } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { ownNumber } from "../lib/text";
  import { watch } from "../lib/watch.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";
  import { roomInEm } from "../sheet/geometry";
  import Sheet from "../sheet/Sheet.svelte";

  /** `rows` are the steps that can be unfolded. */
  const { rows }: { rows: SheetRow[] } = $props();
  const app = useApp();

  const [SIZE, NOTHING] = [20, { rows: [] }];
  let row = $state(untrack(() => rows.at(-1)?.id ?? 0));
  let width = $state(0);
  let reply = $state.raw<Reply>();

  watch(
    () => [row, width],
    () => width > 0 && void load(),
  );

  async function load() {
    reply = await app.ask({ type: "unfold", row, width: roomInEm(width, SIZE) });
  }
</script>

<div class="stack" bind:clientWidth={width}>
  {#if rows.length > 1}
    <div class="buttons" role="group" aria-label="Steps">
      {#each rows as { id, number, reason } (id)}
        <button class="button outlined" aria-pressed={id === row} onclick={() => (row = id)}>
          Line {ownNumber(number)} <span class="math">{reason}</span>
        </button>
      {/each}
    </div>
  {/if}
  {#if reply?.type === "unfolded"}
    {const { caption, sheet } = $derived(reply.unfolded)}
    <p><Words text={caption} /></p>
    <div class="frame" style:height="min(60dvh, {sheet.height * SIZE + 28}px)">
      <Sheet {sheet} size={SIZE} least={0} goal={null} resource={null} reveal={NOTHING} />
    </div>
  {:else if reply?.type === "refused"}
    <Note message={reply.message} />
  {/if}
</div>

<style>
  .frame {
    position: relative;
  }
</style>
