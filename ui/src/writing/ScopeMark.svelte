<!-- @component One line's share of the bracket round a new subproof. -->
<script lang="ts">
  import type { Scope } from "../lib/api";

  const { scope, below }: { scope: Scope; below: Scope | undefined } = $props();
</script>

<span class={[scope, { last: below !== "inside" }]} aria-hidden="true"></span>

<style>
  span {
    position: absolute;
    inset: -3px 4px -3px 6px;
    border: 0 solid var(--ink);
    border-left-width: 2px;
  }

  .outside {
    display: none;
  }

  .opens {
    top: 5px;
    border-top-width: 2px;
  }

  .last {
    bottom: 4px;
    border-bottom-width: 2px;
  }
</style>
