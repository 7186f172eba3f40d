<!-- @component An exercise that is answered with a model, a truth table or a formula. -->
<script lang="ts">
  import { exerciseTitle, leadsHome, leaveEditor, neighbourItems } from "../editor/exercise";
  import type { AnswerEdit, AnswerScreen, ModelEdit } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { whereKept } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Menu from "../parts/Menu.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import Page from "../parts/Page.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import Words from "../parts/Words.svelte";
  import ModelBuilder from "./ModelBuilder.svelte";
  import Symbolising from "./Symbolising.svelte";
  import TruthTable from "./TruthTable.svelte";

  const { screen }: { screen: AnswerScreen } = $props();
  const app = useApp();
  const view = useView();
  const { exercise, title, task, question, work, verdict } = $derived(screen);
  const { index, next } = $derived(exercise);

  const VERDICTS = { working: null, wrong: "Not right yet", kept: "Answered", right: "Right" };
  const isDone = $derived(verdict.state === "right" || verdict.state === "kept");

  const onedit = (edit: AnswerEdit) => app.inSet({ type: "answer", edit });
  const open = (exercise: number) => () => app.inSet({ type: "open", exercise });
  const decide = (valid: boolean) => () => app.inSet({ type: "decide", exercise: index, valid });

  const groups = (): (MenuItem | false)[][] => [
    [
      ...neighbourItems(app, exercise),
      !app.platform.isOneSet && { label: "Link and QR code…", icon: "link", run: () => (view.dialog = "link") },
      { label: "Help", icon: "help", run: () => (view.dialog = "help") },
    ],
  ];
</script>

<TopBar
  heading={{ title }}
  back={leadsHome(app, exercise) ? "Home" : "Exercises"}
  onback={() => leaveEditor(app, exercise)}
>
  {#if exercise.kind === "decide" && work.type === "model"}
    <button class="button outlined" onclick={decide(true)}>Prove it</button>
  {/if}
  {#if work.type === "model" || work.type === "table"}
    <button
      class="button icon"
      aria-label="Undo"
      aria-disabled={!screen.canUndo}
      onclick={() => screen.canUndo && onedit({ type: "undo" })}
    >
      <Icon name="undo" />
    </button>
  {/if}
  <Menu label="Menu" {groups} />
</TopBar>
<Page>
  {#each exercise.paragraphs as paragraph, at (at)}<p class="paragraph">{paragraph}</p>{/each}
  <div class="question">
    <h2 class="label">{task}</h2>
    <p class={["asked", { math: work.type === "formula" }]}><Words text={question} /></p>
    {#if exercise.note}<p class="aside">{exercise.note}</p>{/if}
  </div>
  {#if work.type === "choice"}
    <div class="choices">
      <button class="outlined" onclick={decide(true)}>
        <b>It is valid</b> <span class="aside">I will prove it</span>
      </button>
      <button class="outlined" onclick={decide(false)}>
        <b>It is not valid</b> <span class="aside">I will give a countermodel</span>
      </button>
    </div>
  {:else if work.type === "model"}
    <ModelBuilder model={work} onedit={(edit: ModelEdit) => onedit({ type: "model", edit })} />
  {:else if work.type === "table"}
    <TruthTable table={work} ontap={(row: number, column: number) => onedit({ type: "cell", row, column })} />
  {:else}
    <Symbolising formula={work} {onedit} />
  {/if}
</Page>
<footer class={verdict.state}>
  <div class="inside">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <div class="words" role="status" tabindex="0">
      {#if VERDICTS[verdict.state]}
        <strong><Icon name={verdict.state === "wrong" ? "warning" : "check"} />{VERDICTS[verdict.state]}</strong>
      {/if}
      <p><Words text={verdict.text} /></p>
      {#if app.saveStatus?.problem}<p class="failed">{whereKept(app.saveStatus)}</p>{/if}
    </div>
    {#if isDone && next !== null}
      <button class="button primary" onclick={open(next)}>
        <span class="one-line">Next: {exerciseTitle(exercise.nextName ?? "")}</span>
      </button>
    {:else if isDone}
      <button class="button primary" onclick={() => leaveEditor(app, exercise)}>
        {leadsHome(app, exercise) ? "On to the course" : "Back to the list"}
      </button>
    {:else if verdict.canExplain}
      <button class="button outlined" onclick={() => onedit({ type: "check" })}>
        <Icon name="hint" />Show me where
      </button>
    {:else if work.type === "model" && !work.isGiven && work.lines.every((line) => line.value === line.wanted)}
      <button class="button primary" onclick={() => onedit({ type: "model", edit: null })}>Give this model</button>
    {/if}
  </div>
</footer>

<style>
  .paragraph {
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .question {
    display: grid;
    gap: 2px;
    overflow-wrap: anywhere;
  }

  .asked {
    --math-size: clamp(1.375rem, 3.4vw, 1.75rem);
    line-height: 2.1rem;
  }

  .asked.math {
    font-size: var(--math-size);
  }

  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
    gap: 10px;
  }

  .choices button {
    display: grid;
    padding: 16px;
    font-size: 1.125rem;
    text-align: left;
  }

  footer {
    --tone: var(--goal);
    flex: none;
    padding: 10px clamp(14px, 3vw, 40px);
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }

  .right {
    background: var(--goal-wash);
  }

  .wrong {
    --tone: var(--wrong);
    background: var(--wrong-wash);
  }

  .kept {
    --tone: var(--accent);
  }

  .inside {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 20px;
    align-items: center;
    max-width: 49rem;
    min-height: var(--target);
    margin: 0 auto;
  }

  .words {
    position: relative;
    flex: 99 1 18rem;
    max-height: 28dvh;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }

  .button {
    flex: 1 1 auto;
    max-width: 100%;
  }

  strong {
    display: flex;
    gap: 6px;
    align-items: center;
    color: var(--tone);
    font-size: 1.0625rem;
  }

  .failed {
    color: var(--wrong);
    font-weight: 650;
  }
</style>
