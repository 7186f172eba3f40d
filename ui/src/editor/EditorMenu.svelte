<!-- @component All that the editor does but seldom. -->
<script lang="ts">
  import { LEVELS } from "../course/levels";
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import type { Command } from "../lib/platform";
  import { isNarrow } from "../lib/sizes";
  import { type DialogName, useView } from "../lib/view.svelte";
  import Menu from "../parts/Menu.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import { paperLabel } from "../writing/paper-drafts.svelte";
  import { mayHaveMovesMade, neighbourItems } from "./exercise";
  import Files from "./Files.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();
  const { coach } = app;

  const command = (name: Command) => () => run(name, app, view);
  const dialog = (name: DialogName) => () => (view.dialog = name);

  function groups(): (MenuItem | false)[][] {
    const { exercise, progress, level, palette, canRedo } = editor;
    const hasCoach = exercise?.coach ?? true;
    const canCoach = hasCoach && progress.status !== "complete";
    const watches = coach.pointsOutDeadEndsIn(editor);
    return [
      [
        isNarrow.current && canRedo && { label: "Redo", icon: "redo", run: command("redo") },
        canCoach && { label: "Am I in a dead end?", icon: "deadEnd", run: () => coach.ask({ type: "deadEnds" }) },
        hasCoach && {
          label: "Point out dead ends",
          icon: "warning",
          value: watches ? "On" : "Off",
          run: () => coach.watch(!watches),
        },
        canCoach &&
          mayHaveMovesMade(exercise) && { label: "Finish it for me", icon: "hint", run: () => coach.finish() },
      ],
      [
        { label: "Who writes the lines", icon: "pen", value: LEVELS[level].name, run: dialog("level") },
        {
          label: "English and tree",
          icon: "panel",
          run: () => view.panel === "english" || view.togglePanel("english"),
        },
        { label: "Play it back", icon: "play", run: command("play") },
        { label: paperLabel(exercise?.key), icon: "paper", run: dialog("paper") },
        editor.sheet.rows.some((row) => row.derived) && {
          label: "Unfold a derived step",
          icon: "branch",
          run: dialog("unfold"),
        },
        progress.status === "complete" && { label: "Keep as a lemma", icon: "plus", run: dialog("lemmas") },
      ],
      [
        ...neighbourItems(app, exercise),
        { label: "Open or save…", icon: "folder", run: dialog("files") },
        { label: "Export…", icon: "export", run: command("export") },
      ],
      [
        {
          label: "Logic and allowed rules",
          icon: "book",
          value: editor.textbook ? "" : (palette.system ?? ""),
          run: dialog("rules"),
        },
        { label: "Title and caption", icon: "caption", run: dialog("captions") },
        { label: "Settings", icon: "settings", run: dialog("settings") },
        { label: "Help", icon: "help", run: dialog("help") },
      ],
    ];
  }
</script>

<Menu label="Menu" {groups} />
{#if view.dialog === "files"}<Files />{/if}
