<!-- @component The tutor's proof, on the projector or on a screen that follows her. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Player } from "../lib/api";
  import Words from "../parts/Words.svelte";
  import Caption from "../player/Caption.svelte";
  import Stage from "../player/Stage.svelte";

  interface Props {
    player: Player;
    onresize: (width: number) => void;
    children?: Snippet;
  }
  const { player, onresize, children }: Props = $props();
</script>

<div class="top">
  <h1 class="one-line"><Words text={player.heading.sequent} /></h1>
  {@render children?.()}
</div>
<Stage {player} fitsMore isLeadingIn={false} {onresize} />
<div class="foot" aria-live="polite"><Caption {player} isLeadingIn={false} /></div>

<style>
  .top {
    display: flex;
    gap: 12px;
    align-items: center;
    min-height: var(--header);
    padding: 0 8px 0 16px;
    border-bottom: 1px solid var(--hairline);
  }
  h1 {
    --math-size: clamp(1.25rem, 3.6vmin, 2.25rem);
    flex: 1;
    line-height: var(--header);
  }
  .foot {
    container-type: inline-size;
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }
</style>
