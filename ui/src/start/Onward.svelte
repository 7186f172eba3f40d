<!-- @component Home's main action: the one next step. -->
<script lang="ts">
  import { LEVELS } from "../course/levels";
  import { goTo, openFirstProof } from "../course/opening";
  import type { Home, Level, Occasion } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFocusLost } from "../lib/focus";
  import { counted } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";

  const { home }: { home: Home } = $props();
  const app = useApp();
  const view = useView();
  const { onward, units } = $derived(home);

  const OCCASIONS: Record<Occasion, string> = {
    firstVisit: "Start here",
    leftOff: "Where you left off",
    interrupted: "The app closed while you were working. Your proof is safe.",
    next: "Next",
  };

  function go(level: Level | null) {
    view.unit = null;
    if (onward) void (onward.occasion === "firstVisit" ? openFirstProof(app) : goTo(app, { ...onward, level }));
  }

  function takeLostFocus(button: HTMLElement) {
    if (isFocusLost()) button.focus({ preventScroll: true });
  }
</script>

<section class="stack" aria-labelledby="onward">
  {#if onward}
    {const { occasion, title, within, sequent, goals, goal, level, finished } = $derived(onward)}
    {const invitation = $derived(level && LEVELS[level].invitation)}
    <div>
      <h2 id="onward" class="label">
        {OCCASIONS[occasion]}{#if within && occasion !== "interrupted"}<span>{` · ${within}`}</span>{/if}
      </h2>
      <div class="what">
        <p class="math title">{title || "Your proof"}</p>
        {#if goals > 0}<p class="left"><Icon name="goal" />{counted(goals, "goal")} left</p>{/if}
      </div>
      <p class="sequent"><Words text={sequent} /></p>
    </div>
    {#if goal}
      <p class="goal"><span class="one-line"><Words text={goal} /></span><span class="left">Next goal</span></p>
    {:else if occasion === "firstVisit"}
      <p>
        The sign <span class="math">⊢</span> says what you are to prove. It takes five taps, and each one is explained.
      </p>
    {/if}
    <button class="button primary" onclick={() => go(null)} {@attach takeLostFocus}>
      {occasion === "firstVisit" ? "Begin" : "Continue"}
    </button>
    {#if finished !== null}
      <p class="aside">You have proved all of “{units[finished]?.title}”. Would you like some more like those?</p>
      <button class="button outlined" onclick={() => (view.practice = finished)}>Get fresh exercises</button>
    {:else if invitation}
      <p class="aside">{invitation.why}</p>
      <button class="button outlined" onclick={() => go(level)}><Icon name="pen" />{invitation.action}</button>
    {/if}
  {:else}
    <h2 id="onward" class="math title">You have done the whole course</h2>
    <button
      class="button primary"
      onclick={() => (view.practice = units[home.current]?.practice.length ? home.current : 0)}
    >
      Get fresh exercises
    </button>
  {/if}
</section>

<style>
  section {
    gap: 12px;
    padding: clamp(14px, 2vw, 22px);
    border: 1px solid var(--edge);
    border-radius: 14px;
    background: var(--card);
    overflow-wrap: anywhere;
  }

  h2 span {
    font-weight: 400;
  }

  .what {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
  }

  .title {
    font-size: clamp(1.5rem, 3vw, 1.875rem);
    line-height: 1.3;
  }

  .sequent {
    --math-size: clamp(1.25rem, 2.4vw, 1.5rem);
    line-height: 2rem;
  }

  /* A vast sequent must not push Continue out of sight. */
  h2,
  .title,
  .sequent {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .left {
    display: flex;
    flex: none;
    gap: 5px;
    align-items: center;
    color: var(--goal);
    font-size: 0.8125rem;
    font-weight: 600;
  }

  .goal {
    --math-size: 1.25rem;
    display: flex;
    gap: 12px;
    justify-content: space-between;
    padding: 0 12px;
    border: 1px solid var(--goal);
    border-radius: 8px;
    background: var(--goal-wash);
    line-height: 2.25rem;
  }

  .primary {
    height: 52px;
    font-size: 1rem;
  }

  .aside {
    margin-bottom: -6px;
  }

  @media (width < 1000px) {
    .goal {
      display: none;
    }
  }
</style>
