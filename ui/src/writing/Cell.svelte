<!-- @component One part of a line, in which `->` and the like turn into symbols. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { toPoints, toUnits } from "../typing/places";
  import type { CellKind, Pen } from "./pen.svelte";

  interface Props {
    value: string;
    onchange: (value: string) => void;
    kind: CellKind;
    pen: Pen;
    label: string;
    placeholder?: string;
    wrong?: boolean;
    /** The id of what explains it. */
    describedby?: string | undefined;
  }
  const { value, onchange, kind, pen, label, placeholder = "", wrong = false, describedby }: Props = $props();
  const app = useApp();

  let input: HTMLInputElement | null;
  let isComposing = false;

  /** The cell is never rewritten from an answer about older text, so a slow answer loses no keystroke. */
  async function changed() {
    if (!input) return;
    const { value: text, selectionEnd } = input;
    onchange(text);
    if (isComposing) return;
    const caret = toPoints(text, selectionEnd ?? 0);
    const reply = await app.ask({ type: "preview", field: { type: "line" }, text, caret });
    if (reply.type === "preview" && reply.preview.text !== text) rewrite(text, reply.preview, selectionEnd);
  }

  function rewrite(asked: string, { text, caret }: { text: string; caret: number }, caretThen: number | null) {
    if (input?.value !== asked || isComposing) return;
    if (input.selectionEnd !== caretThen) return void changed();
    input.value = text;
    // WebKit gives the focus to a field whose selection is set.
    if (document.activeElement === input) input.setSelectionRange(toUnits(text, caret), toUnits(text, caret));
    onchange(text);
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Enter" || event.isComposing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    pen.next();
  }
</script>

<input
  bind:this={input}
  class="math {kind}"
  type="text"
  inputmode="none"
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  aria-label={label}
  aria-invalid={wrong}
  aria-describedby={describedby}
  {value}
  {placeholder}
  {onkeydown}
  oninput={changed}
  onfocus={({ currentTarget }) => pen.hold(currentTarget, kind)}
  oncompositionstart={() => (isComposing = true)}
  oncompositionend={() => {
    isComposing = false;
    void changed();
  }}
/>

<style>
  input {
    width: 100%;
    min-width: var(--target);
    height: var(--target);
    padding: 0 8px;
    border: 0;
    border-radius: 8px;
    outline: none !important;
    background: var(--card);
    box-shadow: inset 0 0 0 1px var(--faded);
    font-size: 1.4375rem;
    scroll-margin-block: 64px;
  }

  .formula {
    flex: 4 1 0;
  }

  .reason {
    flex: 3 1 0;
    font-size: 1.1875rem;
  }

  .number {
    flex: 0 0 var(--target);
    padding: 0 4px;
    font-size: 1.1875rem;
    text-align: center;
  }

  /* In a narrow line, the cell that is being written in takes room from the other. */
  @container (width < 30rem) {
    .formula {
      font-size: 1.25rem;
    }

    .reason {
      font-size: 1.0625rem;
    }

    .formula:focus,
    .reason:focus {
      flex-grow: 6;
    }
  }

  input::placeholder {
    font: 0.875rem var(--words);
    text-overflow: ellipsis;
  }

  input[aria-invalid="true"] {
    background: var(--wrong-wash);
    box-shadow: inset 0 0 0 2px var(--wrong);
  }

  input:focus {
    box-shadow: inset 0 0 0 2px var(--accent);
  }

  @media (forced-colors: active) {
    input {
      border: 1px solid;
    }
  }
</style>
