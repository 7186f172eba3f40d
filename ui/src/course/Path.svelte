<!-- @component The course as a path of units, with one of them unfolded. Nothing is locked. -->
<script lang="ts">
  import { tick } from "svelte";
  import Meter from "../class/Meter.svelte";
  import type { Home } from "../lib/api";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Unit from "./Unit.svelte";

  const { home }: { home: Home } = $props();
  const view = useView();

  const unfolded = $derived(view.unit ?? home.current);
  const proved = $derived(home.units.reduce((sum, unit) => sum + unit.tally.proved, 0));
  const further = $derived(home.units.filter((unit) => unit.further));
  const inOrder = $derived([...home.units.entries()].sort(([a], [b]) => home.order.indexOf(a) - home.order.indexOf(b)));
  let wantsFurther = $state(false);
  const showsFurther = $derived(wantsFurther || further.some((unit) => unit.work || unit === home.units[unfolded]));
  let list: HTMLElement;

  /** Folding the unit above may have moved this one out of sight. */
  async function toggle(index: number) {
    wantsFurther = showsFurther;
    view.unit = index === unfolded ? -1 : index;
    await tick();
    list.children[home.order.indexOf(index)]?.scrollIntoView({ block: "nearest" });
  }

  async function goFurther() {
    wantsFurther = true;
    await tick();
    list.children[home.units.length - further.length]?.querySelector("button")?.focus();
  }
</script>

<section aria-labelledby="course">
  <div class="heading">
    <h2 id="course" class="math">The course</h2>
    <p class="aside">{proved > 0 ? `${proved} done so far` : "Open any unit you like"}</p>
  </div>
  <button class="textbook" aria-haspopup="dialog" onclick={() => (view.homeDialog = "textbook")}>
    <Icon name="book" />{#if home.textbook}<span class="unseen">Textbook:</span>{/if}
    <span class="one-line">{home.textbook ?? "Choose your textbook"}</span><Icon name="down" />
  </button>
  <ol bind:this={list}>
    {#each inOrder as [index, unit] (index)}
      {const { proved, total } = $derived(unit.tally)}
      {#if showsFurther || !unit.further}
        <li class={{ done: proved === total }}>
          <button class="unit" aria-expanded={index === unfolded} onclick={() => toggle(index)}>
            <span class={["ring math", { begun: proved > 0 }]} style:--share="{(100 * proved) / total}%">
              {#if proved === total}<Icon name="check" />{:else}{unit.mark}{/if}
            </span>
            <span class="name">
              <span class="math title">{unit.title}</span>
              <span class="aside summary">
                {unit.beyondTextbook ? "Beyond your textbook, in the planner’s own rules" : unit.summary}
              </span>
            </span>
            <span class="bar"><Meter tally={unit.tally} /></span>
            <span class={["aside count", { begun: proved > 0 }]}>{proved} of {total}</span>
          </button>
          {#if index === unfolded}
            <div class="inside">
              <Unit
                {unit}
                {index}
                hasFirstProof={index === 0 && !home.textbook}
                next={home.onward?.unit === index ? home.onward.exercise : null}
              />
            </div>
          {/if}
        </li>
      {/if}
    {/each}
    {#if !showsFurther}
      <li>
        <button class="unit" onclick={goFurther}>
          <span class="ring further"><Icon name="more" /></span>
          <span class="name">
            <span class="math title">Going further</span>
            <span class="aside summary">Arithmetic, other logics, sets, orders and groups</span>
          </span>
          <span class="aside">{further.length} more units</span>
        </button>
      </li>
    {/if}
  </ol>
</section>

<style>
  section {
    --ring: 40px;
    --beside: 16px;
  }

  .heading {
    display: flex;
    gap: 12px;
    align-items: baseline;
    justify-content: space-between;
  }

  .textbook {
    position: relative;
    display: flex;
    gap: 6px;
    align-items: center;
    max-width: 100%;
    color: var(--accent);
    font-weight: 500;
  }

  h2 {
    font-size: 1.75rem;
  }

  li {
    position: relative;
  }

  li:not(:last-child)::before {
    position: absolute;
    top: 30px;
    bottom: -30px;
    left: calc(var(--ring) / 2 - 0.5px);
    border-left: 1px solid var(--edge);
    content: "";
  }

  li.done::before {
    border-color: var(--goal);
  }

  .unit {
    position: relative;
    display: flex;
    gap: var(--beside);
    align-items: center;
    width: 100%;
    min-height: 60px;
    padding: 4px 0;
    text-align: left;
  }

  .ring {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--ring);
    height: var(--ring);
    border: 1px solid var(--faded);
    border-radius: 50%;
    background: var(--paper);
    font-size: 1.25rem;
    line-height: 1;
  }

  .ring.begun {
    border: 3px solid transparent;
    background:
      linear-gradient(var(--paper) 0 0) padding-box,
      conic-gradient(var(--goal) var(--share), var(--edge) 0) border-box;
  }

  .done .ring {
    background: var(--goal);
    color: var(--paper);
    font-size: 1rem;
  }

  .further {
    border-style: dashed;
  }

  .name {
    display: grid;
    flex: 1;
  }

  .title {
    font-size: 1.375rem;
    line-height: 1.2;
  }

  .bar {
    width: 6rem;
  }

  .count {
    flex: none;
    min-width: 3.6rem;
    text-align: right;
  }

  .count.begun {
    color: var(--goal);
    font-weight: 600;
  }

  .inside {
    position: relative;
    padding: 0 0 8px calc(var(--ring) + var(--beside));
  }

  @media (width < 700px) {
    section {
      --ring: 36px;
      --beside: 12px;
    }

    h2 {
      font-size: 1.5rem;
    }

    .unit {
      min-height: 54px;
    }

    .title {
      font-size: 1.25rem;
    }

    .bar,
    .unit:not([aria-expanded="true"]) .summary {
      display: none;
    }

    .inside {
      padding-left: 0;
    }
  }
</style>
