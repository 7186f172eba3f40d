<!-- @component What takes the timeline's place: a hint, a refusal or the guide. It leaves the proof 55% of the height. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    label: string;
    tone: "hint" | "accent";
    children: Snippet;
    /** Beside the words where there is room, and else under them. */
    actions?: Snippet;
  }
  const { label, tone, children, actions }: Props = $props();
</script>

<section aria-label={label} style:--tone="var(--{tone})" style:--fill="var(--{tone}-wash)">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="text" tabindex="0">{@render children()}</div>
  {@render actions?.()}
</section>

<style>
  section {
    display: flex;
    flex: none;
    gap: 0 8px;
    align-items: center;
    max-height: max(calc(45dvh - var(--header) - var(--tray) - 1px), 88px);
    padding: 0 4px 0 clamp(14px, 2vw, 24px);
    border-top: 1px solid color-mix(in srgb, var(--tone) 35%, var(--fill));
    background: var(--fill);
    line-height: 1.35;
  }

  .text {
    position: relative;
    flex: 1;
    min-width: 0;
    max-height: inherit;
    padding: 10px 8px 10px 0;
    overflow-y: auto;
    outline-offset: -3px !important;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  @media (width < 700px) or (height < 500px) {
    section:has(:global(.under)) {
      flex-direction: column;
      align-items: stretch;
    }

    section:has(:global(.under)) .text {
      flex: auto;
      padding-bottom: 0;
    }
  }

  :global(.sideways) section {
    flex: 0 1 auto;
    min-height: 0;
    max-height: calc(100dvh - var(--header) - var(--tray) - 8px);
  }
</style>
