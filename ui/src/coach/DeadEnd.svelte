<!-- @component In the tray's place: a goal can no longer be proved. -->
<script lang="ts">
  import type { Coaching } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import Model from "./Model.svelte";
  import WayOut from "./WayOut.svelte";

  const { deadEnd, isFixed }: { deadEnd: Extract<Coaching, { type: "deadEnd" }>; isFixed: boolean } = $props();
  const { coach } = useApp();

  const { headline, reason } = $derived(deadEnd.model);
</script>

<section class="tray dead-end" aria-label="Dead end">
  <div class="content">
    <div class="top">
      <div>
        <h2>
          <Icon name="deadEnd" /><span class="one-line">
            Dead end: {#if headline}<Words text={headline} />{/if}
          </span>
        </h2>
        <p><Words text={reason ?? deadEnd.text} /></p>
      </div>
      <button class="button icon" aria-label="Go on anyway" onclick={() => coach.forget()}>
        <Icon name="close" />
      </button>
    </div>
    <div class="ways">
      <WayOut answer={deadEnd} {isFixed} />
      <button class="button outlined" onclick={() => (coach.explains = true)}>Why?</button>
    </div>
  </div>
</section>
{#if coach.explains}
  <Dialog title="Why this is a dead end" width={38} onclose={() => (coach.explains = false)}>
    <div class="stack">
      <p class="whole"><Words text={deadEnd.text} /></p>
      <Model model={deadEnd.model} />
    </div>
  </Dialog>
{/if}

<style>
  .content {
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
    max-width: 44rem;
    height: 100%;
    margin: 0 auto;
  }

  .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
  }

  .icon {
    margin: -8px -8px 0 0;
  }

  h2 {
    display: flex;
    gap: 5px;
    align-items: center;
    color: var(--wrong);
    font-weight: 650;
  }

  .top p {
    display: -webkit-box;
    overflow: hidden;
    color: var(--muted);
    font-size: 0.875rem;
    line-height: 1.25;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  @media (width < 700px) {
    .top p {
      -webkit-line-clamp: 3;
      line-clamp: 3;
    }
  }

  .ways {
    display: flex;
    gap: 6px;
  }

  .ways > .button {
    padding: 0 10px;
  }
</style>
