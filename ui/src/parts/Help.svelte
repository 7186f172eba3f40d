<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { chordOf } from "../lib/keys";
  import { useView } from "../lib/view.svelte";
  import Dialog from "./Dialog.svelte";
  import Icon, { type IconName } from "./Icon.svelte";

  const app = useApp();
  const view = useView();
  const isAnswering = $derived(app.screen?.type === "answer");

  type Advice = { icon: IconName; title: string; text: string }[];

  const ON_ANSWERS: Advice = [
    {
      icon: "goal",
      title: "Building a model",
      text: "Tap to say what is true, and watch the formulas turn green. Start with one that leaves you no choice. If you are stuck, add an object or a world.",
    },
    {
      icon: "choice",
      title: "Valid or not?",
      text: "Look for a countermodel first: true premises and a false conclusion. If every try fails, the reason is often the idea of the proof.",
    },
    {
      icon: "check",
      title: "Filling in a truth table",
      text: "Tap a cell once for true, and twice for false. Work from the smallest parts up to the whole formula. Undo takes a tap back.",
    },
    {
      icon: "book",
      title: "Symbolising",
      text: "Use only the letters of the key, and find the main connective first. “All” usually goes with →, and “some” with ∧.",
    },
  ];

  const ON_PROOFS: Advice = [
    {
      icon: "goal",
      title: "Start from the goal",
      text: "The green line is what you have to prove. The moves at the bottom work back from it. Tap another open line to make that the goal.",
    },
    {
      icon: "usable",
      title: "Use what you have",
      text: "Tap a line marked Use. It becomes your resource, and you see what follows from it. Tap it again to let it go.",
    },
    {
      icon: "choice",
      title: "Leave choices until last",
      text: "A filled move is automatic: it cannot spoil a proof. A dashed move is a choice, and may lead to a dead end.",
    },
    {
      icon: "undo",
      title: "You can always go back",
      text: "Tap Undo, or an earlier step in the strip above the moves. Your work is kept after every move.",
    },
    {
      icon: "hint",
      title: "If you are stuck",
      text: "Hint gives you a nudge first, and the move only if you ask. The menu, behind the three dots, can say whether you are in a dead end.",
    },
    {
      icon: "book",
      title: "Look a rule up",
      text: "The book at the top has a card for each rule. When you know them, try writing the lines yourself, from the menu.",
    },
  ];

  const KEYS: Record<string, [string, string][]> = {
    Proving: [
      ["Move between lines", "↑ ↓"],
      ["Make it the goal or resource", "Enter"],
      ["Take a move or an answer", "1 to 9"],
      ["More moves", "M"],
      ["Cancel, or let go of the resource", "Esc"],
      ["Undo", chordOf("undo")],
      ["Redo", chordOf("redo")],
      ["Cut", chordOf("cut")],
      ["Magic Mode", chordOf("magic")],
      ["Hint", chordOf("hint")],
    ],
    "Files and view": [
      ["New proof", chordOf("new")],
      ["Open", chordOf("open")],
      ["Save", chordOf("save")],
      ["Save as editable", chordOf("saveAsEditable")],
      ["Save as demonstration", chordOf("saveAsDemonstration")],
      ["Export", chordOf("export")],
      ["Logic and allowed rules", chordOf("rules")],
      ["Settings", chordOf("settings")],
      ["Zoom in, out", `${chordOf("zoomIn")}, ${chordOf("zoomOut")}`],
      ["Normal size", chordOf("zoomReset")],
    ],
    Player: [
      ["Open the player", chordOf("play")],
      ["Play or pause", "Space"],
      ["Next step", "→, Page Down"],
      ["Previous step", "←, Page Up"],
      ["First, last step", "Home, End"],
      ["Full screen", chordOf("fullScreen")],
    ],
    Typing: [
      ["Not, and, or", "~  &  \\/"],
      ["If, if and only if", "->  <->"],
      ["Therefore", "|-"],
      ["Contradiction", "_|_"],
      ["All, some", "forall x  exists x"],
      ["Box, diamond", "[]  <>"],
    ],
  };
</script>

<Dialog title={isAnswering ? "How to answer" : "How to plan a proof"} width={48} onclose={() => (view.dialog = null)}>
  <ul class="columns">
    {#each isAnswering ? ON_ANSWERS : ON_PROOFS as { icon, title, text } (title)}
      <li>
        <span class="sign {icon}"><Icon name={icon} /></span>
        <div>
          <h3>{title}</h3>
          <p>{text}</p>
        </div>
      </li>
    {/each}
  </ul>
  <details>
    <summary>With a keyboard</summary>
    <div class="columns">
      {#each Object.entries(KEYS) as [title, keys] (title)}
        <section>
          <h3 class="label">{title}</h3>
          <dl>
            {#each keys as [what, key] (what)}
              <div>
                <dt>{what}</dt>
                <dd><kbd>{key}</kbd></dd>
              </div>
            {/each}
          </dl>
        </section>
      {/each}
    </div>
  </details>
  <p class="aside">
    The method, and the first planner, are from Jeremy Seligman and Declan Thompson’s paper
    <cite>Teaching natural deduction in the right order with Natural Deduction Planner</cite>.
  </p>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 16px 32px;
    margin: 4px 0 16px;
  }

  li {
    display: flex;
    gap: 12px;
    align-items: start;
  }

  li h3 {
    font-weight: 650;
  }

  li p {
    color: var(--muted);
  }

  .sign {
    padding: 9px;
    border-radius: 50%;
    background: var(--pressed);
  }

  .goal {
    background: var(--goal-wash);
    color: var(--goal);
  }

  .usable {
    background: var(--resource-wash);
    color: var(--resource);
  }

  .hint {
    background: var(--hint-wash);
    color: var(--hint);
  }

  details {
    margin-bottom: 12px;
    border-block: 1px solid var(--hairline);
  }

  summary {
    font-weight: 600;
    line-height: var(--target);
    cursor: pointer;
  }

  dl div {
    display: flex;
    gap: 12px;
    justify-content: space-between;
    padding: 3px 0;
    font-size: 0.875rem;
  }

  kbd {
    color: var(--muted);
    font: inherit;
    font-variant-ligatures: none;
    white-space: pre;
  }
</style>
