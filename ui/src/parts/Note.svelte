<!-- @component A refusal, a flaw or a failure, with its explanation. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import Icon from "./Icon.svelte";
  import Words from "./Words.svelte";

  interface Props {
    message: Text;
    /** It has just happened, and is read out at once. */
    urgent?: boolean;
    ondismiss?: () => void;
  }
  const { message, urgent = true, ondismiss }: Props = $props();
</script>

<div class="note" role={urgent ? "alert" : undefined}>
  <span class="sign"><Icon name="warning" /></span>
  <p><Words text={message} /></p>
  {#if ondismiss}
    <button type="button" class="button icon" aria-label="Dismiss" onclick={ondismiss}><Icon name="close" /></button>
  {/if}
</div>

<style>
  .note {
    display: flex;
    align-items: flex-start;
    border: 1px solid var(--warning);
    border-radius: var(--radius);
    background: var(--warning-wash);
  }

  .sign {
    padding: 12px 0 0 12px;
    color: var(--warning);
  }

  p {
    flex: 1;
    min-width: 0;
    padding: 11px 12px 11px 10px;
    white-space: pre-line;
  }
</style>
