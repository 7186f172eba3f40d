<!-- @component The proof in the player, in the largest type in which all of its frames fit. -->
<script lang="ts">
  import type { Player, SheetRow } from "../lib/api";
  import { swipe } from "../lib/gestures";
  import { clamp } from "../lib/numbers";
  import Note from "../parts/Note.svelte";
  import { MARGIN, PADDING, roomInEm, tagRoom } from "../sheet/geometry";
  import Sheet from "../sheet/Sheet.svelte";

  interface Props {
    player: Player;
    isLeadingIn: boolean;
    /** On a projector nobody can scroll, so the type may get smaller first. */
    fitsMore?: boolean;
    /** Hears the room for the proof, in em. */
    onresize: (width: number) => void;
    onswipe?: (direction: 1 | -1) => void;
  }
  const { player, isLeadingIn, fitsMore = false, onresize, onswipe }: Props = $props();

  let width = $state(0);
  let height = $state(0);

  /** In px. Below this, the back of a room could not read it, and the proof scrolls instead. */
  const smallest = $derived(clamp(Math.round(Math.min(width, height) / (fitsMore ? 40 : 22)), 20, 36));
  const LARGEST = 64;

  /** In em. The layout allows for “Ass”, and the screen says “Assumption”. */
  const fullWidth = $derived(player.fullWidth + 1);
  const across = $derived((width - 2 * MARGIN - tagRoom(width)) / fullWidth);
  const down = $derived((height - 2 * PADDING) / player.fullHeight);
  // A proof that has to scroll anyway may as well be large.
  const size = $derived(
    Math.floor(clamp(Math.min(across, down < smallest && !fitsMore ? 1.4 * smallest : down), smallest, LARGEST)),
  );

  const room = $derived(width > 0 ? roomInEm(width, smallest, player.sheet) : null);
  $effect(() => {
    if (room !== null) onresize(room);
  });

  const sheet = $derived(isLeadingIn ? (player.before ?? player.sheet) : player.sheet);
  const reveal = $derived({
    rows: [player.resource, ...sheet.rows.filter((row) => row.new).map(({ id }) => id), player.goal].filter(
      (id) => id !== null,
    ),
  });
</script>

<div
  class="stage"
  style:--panning={across >= size ? "pan-y" : null}
  bind:clientWidth={width}
  bind:clientHeight={height}
  {@attach onswipe && swipe(onswipe)}
>
  <Sheet
    {sheet}
    {size}
    least={fullWidth + tagRoom(width) / size + 0.5}
    goal={player.goal}
    resource={player.resource}
    hasAnnex={(row: SheetRow) => row.flaw !== null}
    {reveal}
  >
    {#snippet annex(row: SheetRow)}
      {#if row.flaw}<div class="flaw"><Note message={row.flaw} urgent={false} /></div>{/if}
    {/snippet}
  </Sheet>
</div>

<style>
  .stage {
    position: relative;
    flex: 1;
    min-width: 0;
  }

  .flaw {
    padding: 2px 8px 8px;
  }
</style>
