<!-- @component A field for logic: symbols as it is typed, its reading, its mistakes in place, and a keypad. -->
<script lang="ts">
  import { onMount, type Snippet } from "svelte";
  import type { Field, Keypad as Keys, Preview, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { watch } from "../lib/watch.svelte";
  import Keypad from "./Keypad.svelte";
  import { beside, stretches, toPoints, toUnits } from "./places";
  import Reading from "./Reading.svelte";

  interface Props {
    field: Field;
    label: string;
    placeholder: string;
    keypad: Keys;
    /** The name of the button that submits it. */
    action: string;
    /** Gives the reason if the text is refused. */
    onsubmit: (text: string) => Promise<Text | undefined>;
    large?: boolean;
    focused?: boolean;
    /** The text to start with. */
    initial?: string;
    /** `isRespelt` if only the field has changed it, by putting symbols for what was typed. */
    onchange?: (text: string, isRespelt?: boolean) => void;
    /** Shown in place of the reading while nothing is typed. */
    children?: Snippet;
  }
  const { field, label, placeholder, keypad, action, onsubmit, large, focused, initial, onchange, children }: Props =
    $props();
  const app = useApp();
  const id = $props.id();

  let input: HTMLTextAreaElement;
  let text = $state("");
  let preview = $state.raw<Preview | null>(null);
  let refusal = $state.raw<Text | undefined>();
  let isMounted = true;
  let isComposing = false;
  let isAsking = false;
  /** Something has changed since the last preview was asked for. */
  let isStale = false;

  const marks = $derived(preview?.text === text && text.trim() ? preview : null);

  onMount(() => {
    if (focused) input.focus({ preventScroll: true });
    if (initial) write(initial);
    return () => (isMounted = false);
  });

  // Another system may read the same text in another way.
  watch(
    () => field,
    () => input.value && void read(),
  );

  /** Keeps one preview on its way at a time, so that fast typing builds up no queue. */
  async function read(): Promise<void> {
    text = input.value;
    onchange?.(text);
    refusal = undefined;
    isStale = true;
    if (isAsking) return;
    isAsking = true;
    while (wantsPreview()) await ask();
    isAsking = false;
  }

  const wantsPreview = () => isStale && !isComposing && isMounted;

  /** The field is never rewritten from an answer about older text, so a slow answer loses no keystroke. */
  async function ask(): Promise<void> {
    isStale = false;
    const { value, selectionStart, selectionEnd } = input;
    const request = { type: "preview", field, text: value, caret: toPoints(value, selectionEnd) } as const;
    const reply = await app.guard(app.platform.request(request));
    if (!isMounted || isComposing || reply?.type !== "preview" || input.value !== value) return;
    if (reply.preview.text !== value) {
      if (input.selectionStart !== selectionStart || input.selectionEnd !== selectionEnd) return read();
      input.value = text = reply.preview.text;
      onchange?.(text, true);
      placeCaret(toUnits(text, reply.preview.caret));
    }
    preview = reply.preview;
  }

  function placeCaret(at: number) {
    input.setSelectionRange(at, at);
  }

  function write(characters: string, from = input.selectionStart, to = input.selectionEnd) {
    input.setRangeText(characters, from, to, "end");
    void read();
  }

  export function typed(): string {
    return text;
  }

  export function replace(whole: string): void {
    input.focus({ preventScroll: true });
    write(whole, 0, input.value.length);
  }

  function erase() {
    const { value, selectionStart: from, selectionEnd: to } = input;
    write("", from === to ? beside(value, from, -1) : from, to);
  }

  function moveCaret(direction: 1 | -1) {
    const { value, selectionStart: from, selectionEnd: to } = input;
    placeCaret(from === to ? beside(value, from, direction) : direction < 0 ? from : to);
  }

  async function submit() {
    refusal = await onsubmit(input.value);
  }

  function onkeydown(event: KeyboardEvent) {
    // Safari ends a composition before it reports the Enter that did so, and marks that key only by this code.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.key !== "Enter" || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    void submit();
  }
</script>

<div class={["typing", { large, long: text.length > 80 }]}>
  <div class="line">
    <div class="field math">
      <div class="marks" aria-hidden="true">
        {#each stretches(text, marks?.mistake ?? null, marks?.warnings ?? []) as stretch, index (index)}<span
            class={stretch.mark}
          >
            {stretch.text}
          </span>{/each}
      </div>
      <textarea
        bind:this={input}
        rows="1"
        inputmode="none"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-label={label}
        aria-describedby={id}
        aria-invalid={Boolean(marks?.mistake)}
        {placeholder}
        {onkeydown}
        oninput={read}
        oncompositionstart={() => (isComposing = true)}
        oncompositionend={() => {
          isComposing = false;
          void read();
        }}></textarea>
    </div>
    <button class="button primary" onclick={submit}>{action}</button>
  </div>
  <div {id} class="reading">
    {#if text.trim() || refusal}
      <Reading {preview} {refusal} onchoose={replace} />
    {:else}
      {@render children?.()}
    {/if}
  </div>
  <Keypad
    {keypad}
    oninsert={write}
    onerase={erase}
    onmove={moveCaret}
    ontouch={() => input.focus({ preventScroll: true })}
  />
</div>

<style>
  .typing {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    align-content: start;
    width: 100%;
    container-type: inline-size;
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    align-items: flex-start;
  }

  .field {
    position: relative;
    flex: 1 1 10rem;
    min-width: 0;
    border-radius: var(--radius);
    background: var(--card);
    box-shadow: inset 0 0 0 1px var(--faded);
    font-size: 1.3125rem;
    line-height: 28px;
  }

  .field:focus-within {
    box-shadow: inset 0 0 0 2px var(--accent);
  }

  /* The marks lie under the text, letter for letter, and give the field its height. */
  .marks,
  textarea {
    padding: 8px 14px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .marks {
    color: transparent;
  }

  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: hidden;
    border: 0;
    outline: none !important;
    background: none;
    resize: none;
  }

  .mistake {
    border-bottom: 3px solid var(--wrong);
    background: var(--wrong-wash);
  }

  .warning {
    border-bottom: 3px dotted var(--warning);
  }

  /* Room for a reading or a message, so that the keys stay under the finger. */
  .reading {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    min-height: var(--target);
  }

  @media (height < 500px) {
    .typing {
      gap: 2px;
    }

    .reading {
      --reading-size: 1.125rem;
      min-height: 30px;
    }
  }

  /* A long sequent is not set large, to keep the keypad in reach. */
  @media (height >= 500px) {
    @container (width >= 30rem) {
      .large:not(.long) .field {
        font-size: 1.625rem;
        line-height: 40px;
      }

      .large .primary {
        height: 56px;
        padding: 0 22px;
        font-size: 1rem;
      }

      .large .reading {
        min-height: 56px;
      }
    }
  }

  .long .reading {
    --reading-size: 1.125rem;
  }
</style>
