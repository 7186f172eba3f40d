<!-- @component A goal's moves, by finger or key. Those that a foreseen tap will bring wait here unseen. -->
<script lang="ts">
  import type { Editor, Offer, SheetRow } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFree } from "../lib/keys";
  import { grouped } from "./grouping";
  import Offers from "./Offers.svelte";

  interface Props {
    row: SheetRow;
    /** Each is null unless it has moves to show for this row. */
    editor: Editor | null;
    coming: Editor | null;
  }
  const { row, editor, coming }: Props = $props();
  const app = useApp();

  const { formula } = $derived(row);
  let showsMore = $state(false);
  // With the same resource, the moves seldom change, and can wait for the real answer.
  const next = $derived(coming?.resource === editor?.resource ? editor : coming);
  const shown = $derived(app.foresight.isTurned ? next : editor);

  // Two slots take turns. Any other change keeps the buttons, since a finger or the focus may be on one.
  let slot = 0;
  let spare: Editor | null = null;
  const versions = $derived.by(() => {
    if (editor && editor === spare) slot = 1 - slot;
    spare = next === editor ? null : next;
    return [
      { key: slot, version: editor },
      { key: 1 - slot, version: spare },
    ].flatMap(({ key, version }) => (version ? [{ key, version }] : []));
  });

  function take(offer: Offer) {
    if (offer.off.length > 0) void app.send({ type: "setRules", rules: offer.off, on: true });
    else {
      showsMore = false;
      void app.send({ type: "choose", offer: offer.key });
    }
  }

  function onpress(offer: Offer) {
    if (offer.off.length === 0) void app.foresight.look({ type: "choose", offer: offer.key });
  }

  function onkeydown(event: KeyboardEvent) {
    if (!editor || !isFree(event) || event.repeat) return;
    const [main, more] = grouped(editor.offers);
    const offer = (showsMore ? [...main, ...more] : main)[Number(event.key) - 1];
    if (offer) take(offer);
    else if (event.key.toLowerCase() === "m") showsMore = !showsMore;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

{#each versions as { key, version } (key)}
  <div class={{ spare: version !== shown }} aria-hidden={version !== shown}>
    <Offers editor={version} {formula} bind:showsMore {onpress} ontake={take} />
  </div>
{/each}

<style>
  div {
    margin-top: calc(-1 * var(--row-height));
    pointer-events: none;
  }

  /* Nothing here is inherited, so showing it restyles nothing inside. */
  .spare {
    height: 0;
    margin-top: 0;
    overflow: clip;
  }
</style>
