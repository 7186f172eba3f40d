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
    undo: "M9 6l-4.5 4.5L9 15m-4.5-4.5H15a4.25 4.25 0 010 8.5h-3",
    redo: "M15 6l4.5 4.5L15 15m4.5-4.5H9A4.25 4.25 0 009 19h3",
    hint: "M9.5 17.5h5M10.5 21h3M12 3a6 6 0 00-3.5 10.9c.6.5 1 1.2 1 2v1.6h5v-1.6c0-.8.4-1.5 1-2A6 6 0 0012 3z",
    usable: "M12 4.5l7.5 7.5-7.5 7.5L4.5 12z",
    deadEnd: "M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM9 9l6 6m0-6l-6 6",
    choice: "M12 20v-7L5 5m7 8l7-8M5 10V5h5m4 0h5v5",
    panel: "M5 4.5h14a1.5 1.5 0 011.5 1.5v12a1.5 1.5 0 01-1.5 1.5H5A1.5 1.5 0 013.5 18V6A1.5 1.5 0 015 4.5zm10 0v15",
    book: "M12 6.5C10 5 7 4.5 3.5 5v13c3.5-.5 6.5 0 8.5 1.5 2-1.5 5-2 8.5-1.5V5C17 4.5 14 5 12 6.5zm0 0v13",
    pen: "M4 20l1-4.5L16 4.5a2.1 2.1 0 013.5 3.5l-11 11zM14 6.5l3.5 3.5",
    folder: "M3.5 6.5A1.5 1.5 0 015 5h4.5l2 2.5H19A1.5 1.5 0 0120.5 9v8.5A1.5 1.5 0 0119 19H5a1.5 1.5 0 01-1.5-1.5z",
    paper: "M14 3.5H7A1.5 1.5 0 005.5 5v14A1.5 1.5 0 007 20.5h10a1.5 1.5 0 001.5-1.5V8zm0 0V8h4.5M9 14l2 2 4-4",
    export: "M12 15V4M8 7.5l4-4 4 4M5 12v7a1 1 0 001 1h12a1 1 0 001-1v-7",
    link: "M10 14a4 4 0 005.7 0l3-3A4 4 0 0013 5.3l-1 1M14 10a4 4 0 00-5.7 0l-3 3A4 4 0 0011 18.7l1-1",
    scan: "M4 8.5V4h4.5m7 0H20v4.5m0 7V20h-4.5m-7 0H4v-4.5M4 12h16",
    clock: "M12 3a9 9 0 100 18 9 9 0 000-18zm0 4.5V12l3 2",
    caption: "M4 5h16v11h-9l-4 3.5V16H4zm4 4h8m-8 3.5h5",
    fullScreen: "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5",
    flag: "M6 21V4h12l-2.5 4.5L18 13H6",
    half: "M12 4a8 8 0 100 16 8 8 0 000-16zm0 0v16M9.5 5v14M7 6.5v11",
    hand: "M8 12.5V6a1.5 1.5 0 013 0v5-6.5a1.5 1.5 0 013 0V11 6a1.5 1.5 0 013 0v6-3a1.5 1.5 0 013 0v5.5a6.5 6.5 0 01-12 3.5l-3.5-5a1.5 1.5 0 012.3-1.9z",
    screen: "M4.5 4.5h15a1 1 0 011 1v10a1 1 0 01-1 1h-15a1 1 0 01-1-1v-10a1 1 0 011-1zM12 16.5V20m-4 0h8",
    people: "M9 5a3 3 0 100 6 3 3 0 000-6zM3 19.5a6 5.5 0 0112 0M15.5 5.3a3 3 0 010 5.4m2 3.8c2 .8 3.5 2.6 3.5 5",
    again: "M5 12a7 7 0 107-7H8m2.5-3l-3 3 3 3",
  };
  const SOLIDS = {
    resource: "M12 4.5l7.5 7.5-7.5 7.5L4.5 12z",
    play: "M8.5 6v12l10-6z",
    pause: "M7.5 6h2v12h-2zm7 0h2v12h-2z",
    more: "M5 11.5v1h1v-1zm6.5 0v1h1v-1zm6.5 0v1h1v-1z",
  };
  const PATHS = { ...OUTLINES, ...SOLIDS };

  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name }: { name: IconName } = $props();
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
