<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import type { Command } from "../lib/platform";
  import { useView } from "../lib/view.svelte";

  const {
    command,
    children,
    class: look,
    ...rest
  }: Omit<HTMLButtonAttributes, "command"> & { command: Command } = $props();
  const app = useApp();
  const view = useView();
</script>

<button type="button" class={["button", look]} onclick={() => run(command, app, view)} {...rest}>
  {@render children?.()}
</button>
