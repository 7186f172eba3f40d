<script lang="ts">
  import type { Tally } from "../lib/api";

  const { tally }: { tally: Omit<Tally, "key"> } = $props();
</script>

<span class="meter" aria-hidden="true"><span style:width="{(100 * tally.proved) / (tally.total || 1)}%"></span></span>

<style>
  span {
    display: block;
    height: 6px;
    border-radius: 3px;
    background: var(--goal);
  }

  .meter {
    background: var(--pressed);
  }
</style>
