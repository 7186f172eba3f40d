<script lang="ts" module>
  const OUTLINES = {
    back: "M14.5 6l-6 6 6 6",
    next: "M9.5 6l6 6-6 6",
    down: "M6 9.5l6 6 6-6",
    up: "M6 14.5l6-6 6 6",
    check: "M5 12.5l4.5 4.5L19 7.5",
    close: "M6 6l12 12M18 6L6 18",
    plus: "M12 5v14M5 12h14",
    minus: "M5 12h14",
    branch: "M6 5v6a3 3 0 003 3h10m-4-4l4 4-4 4",
    delete: "M9 5h11a1 1 0 011 1v12a1 1 0 01-1 1H9l-6.5-7zM11.5 9.5l5 5m0-5l-5 5",
    space: "M5 11v4h14v-4",
    goal: "M12 4a8 8 0 100 16 8 8 0 000-16zm0 5a3 3 0 100 6 3 3 0 000-6z",
    warning: "M12 4l9.5 16h-19zM12 10.5v4m0 2.7v.1",
    help: "M12 3a9 9 0 100 18 9 9 0 000-18zM9.5 9.7a2.5 2.5 0 113.7 2.1c-.8.5-1.2 1-1.2 1.8m0 3v.1",
    settings:
      "M4 7h8m5 0h3M4 17h3m5 0h8M14.5 4.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5zm-5 10a2.5 2.5 0 100 5 2.5 2.5 0 000-5z",
    again: "M5 12a7 7 0 107-7H8m2.5-3l-3 3 3 3",
  };
  const SOLIDS = {
    resource: "M12 4.5l7.5 7.5-7.5 7.5L4.5 12z",
    play: "M8.5 6v12l10-6z",
    pause: "M7.5 6h2v12h-2zm7 0h2v12h-2z",
    more: "M5 11.5v1h1v-1zm6.5 0v1h1v-1zm6.5 0v1h1v-1z",
  };
  const PATHS = { ...OUTLINES, ...SOLIDS };
</script>

<script lang="ts">
  const { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 24 24" aria-hidden="true" fill={name in SOLIDS ? "currentColor" : "none"}>
  <path d={PATHS[name]} />
</svg>

<style>
  svg {
    display: block;
    flex: none;
    overflow: visible;
    width: 1.3em;
    height: 1.3em;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
