import type {
  Ask,
  Coaching,
  ExportOptions,
  Notice,
  Pick,
  RecentWork,
  Reply,
  Request,
  SaveKind,
  Screen,
  Task,
} from "./api";
import type { Seat } from "../room/seat.svelte";
import type { RoomHost } from "../room/tutor.svelte";
import type { Fields } from "./stored";

/** All that the interface needs from what it runs in. A call that fails rejects with an Error fit to show. */
export interface Platform {
  /** Where the web app is served, if this is it. */
  readonly address?: string;
  /** Whether it is an app that starts where it left off, and not one of a browser's tabs. */
  readonly isOwnWindow: boolean;
  /** It has one set and no Home, as in a SCORM package or for a student in a room. */
  readonly isOneSet?: boolean;
  /** For a student in a tutorial room. */
  readonly seat?: Seat;
  /** For a tutor who has a room, or can open one. */
  readonly room?: RoomHost;

  /**
   * Requests are answered in the order in which they are sent.
   * Changed work is kept as a draft without being asked.
   */
  request(request: Request): Promise<Reply>;

  /** The screen to show first: a file named at launch, or else the `last` place, as far as it can be reached. */
  launch(last?: Fields): Promise<Screen>;
  /** Asks for a file and opens it. Null if the user cancels. */
  open(): Promise<Screen | null>;
  /** Opens what a link's fragment carries, or the work that has been done on that. Null if it is about something else. */
  openLink(fragment: string): Promise<Screen | null>;
  /** Saves in place, or asks where if the work has no file yet. False if the user cancels. */
  save(): Promise<boolean>;
  /** Asks where, and saves. False if the user cancels. */
  saveAs(kind: SaveKind): Promise<boolean>;

  /** Drafts and files, the latest first. */
  recent(): Promise<RecentWork[]>;
  resume(id: string): Promise<Screen>;
  /** Takes it off the list. A draft's unsaved work goes with it; a file stays where it is. */
  forget(id: string): Promise<void>;
  /** The drafts that `nextStudent` would delete. */
  unsavedWork(): Promise<RecentWork[]>;
  /** Clears the device of all but what was handed out. Rejects if there is a draft that `unsavedWork` did not give. */
  nextStudent(): Promise<void>;

  /** Asks where, and writes one of the user's systems as a file to pass on. False if the user cancels. */
  shareSystem(name: string): Promise<boolean>;
  /** Asks for such a file and adds its system to the user's own. Gives its name, or null if the user cancels. */
  addSystem(): Promise<string | null>;

  /** The content of an export of the open work. Rejects if the job is cancelled. */
  export(options: ExportOptions, job: Job): Promise<ArrayBuffer>;
  /** Names the characters that the export could not show. Null if there are none. */
  exportWarning(options: ExportOptions, job: Job): Promise<string | null>;
  /** Makes an export, asks where, and writes it. Null if the user cancels; any file that is there then stays as it was. */
  saveExport(options: ExportOptions, job: Job): Promise<Delivery | null>;
  /** Asks where, and writes ndplanner.sty. Null if the user cancels. */
  saveLatexPackage(): Promise<Delivery | null>;

  /** Searches for a limited time. Rejects if the job is cancelled. */
  coach(ask: Ask, job: Job): Promise<Coaching>;
  /** Makes the moves that the coach last found, or opens its proof of a sequent as new work. */
  followCoach(): Promise<Screen>;

  /** Makes a task's file, asks where, and writes it. Null if the user cancels. */
  saveTask(task: Task, job: Job): Promise<Delivery | null>;
  /** Names the characters that the task's file could not show. Null if there are none. */
  taskWarning(task: Task, job: Job): Promise<string | null>;
  /** Asks for files or a folder if told to, runs a task on them, and has the session take the result in. False if the user cancels. */
  runTask(task: Task, pick: Pick | null, job: Job): Promise<boolean>;

  setFullScreen(on: boolean): Promise<void>;
  /** Hears how many levels on the page Back can leave, if it has to prepare for that. */
  setLevels?(levels: number): void;

  /** Hears events from now on. Returns what stops that. */
  listen(listener: (event: PlatformEvent) => void): () => void;
}

/** How a file has left the app. A browser does not say what becomes of one that it downloads or shares. */
export type Delivery = "saved" | "downloaded" | "shared";

/** Long work. It holds up no request. */
export interface Job {
  signal: AbortSignal;
  /** Hears how much is done, in hundredths. */
  onprogress?: (share: number) => void;
}

export type PlatformEvent =
  /** A native menu item was chosen. */
  | { type: "command"; command: Command }
  /** The system has handed the app a file, which `launch` will open. */
  | { type: "arrived" }
  /** The device's back button was pressed. `leave` is for when there is nothing to go back from. */
  | { type: "back"; leave?: () => void }
  | Notice;

export type Command =
  | "new"
  | "open"
  | "save"
  | "saveAsEditable"
  | "saveAsDemonstration"
  | "export"
  | "link"
  | "close"
  | "undo"
  | "redo"
  | "cut"
  | "magic"
  | "hint"
  | "play"
  | "rules"
  | "settings"
  | "zoomIn"
  | "zoomOut"
  | "zoomReset"
  | "fullScreen"
  | "help";
