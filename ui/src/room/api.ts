// Generated from crates/room/src/api.rs. Do not edit.

import type { ExerciseWork, Player, QrCode,  ShownProof, Standing, TableView, Text } from "../lib/api";

export type Join = { code: string,
/**
 * It may be empty.
 */
name: string, };

export type Report = {
/**
 * The exercise that she has open.
 */
at: number | null, work: ExerciseWork | null, };

/**
 * A symbolisation, which only the host has the answers to judge.
 */
export type Check = { exercise: number, text: string, };

export type Listen = {
/**
 * The reply waits a while for an edition other than this.
 */
after: string | null,
/**
 * The room for a proof, in em.
 */
width: number, };

/**
 * What a student's screen, or the projector, should know.
 */
export type News = { edition: string, isClosed: boolean, asksForHelp: boolean, sentTo: SentTo | null, shown: Player | null,
/**
 * Only for the projector.
 */
invitation: Invitation | null, };

export type SentTo = {
/**
 * Counts the times that the tutor has sent everyone somewhere, so that a tablet goes only once.
 */
number: number, exercise: number, };

/**
 * How students join.
 */
export type Invitation = { title: string, code: string, join: Address, };

export type Address = { url: string, qr: QrCode | null, };

export type TutorRequest = { "type": "addresses" } | { "type": "board", watch: Watch | null, } | { "type": "copy", student: number, exercise: number, step: number | null, } | { "type": "visited", student: number, } | { "type": "remove", student: number, } | { "type": "sendTo", exercise: number, } | { "type": "show", shown: ShownProof | null,
/**
 * A number that this board has chosen for itself, other than 0.
 */
by: number, } | { "type": "follow", on: boolean, } | { "type": "close" };

export type Watch = { student: number,
/**
 * Null for whichever she is at.
 */
exercise: number | null,
/**
 * In em.
 */
width: number, };

export type TutorReply = { "type": "done" } | { "type": "addresses", addresses: Addresses, } | { "type": "board", board: Board, watched: Watched | null, } | { "type": "copy",
/**
 * Of a link to it as a demonstration.
 */
fragment: string, frame: number, } | { "type": "closed",
/**
 * The set with the marked hand-ins, packed.
 */
gradebook: string, };

export type Addresses = { invitation: Invitation,
/**
 * For joining by the host's other networks.
 */
others: Array<string>,
/**
 * Only the host itself can reach the room.
 */
isLocal: boolean, board: Address, projector: string,
/**
 * Where the hand-ins go, on the host.
 */
folder: string, };

export type Board = { exercises: Array<BoardExercise>,
/**
 * In the order of joining.
 */
tiles: Array<Tile>,
/**
 * Students, by their numbers.
 */
visitNext: Array<number>, mistake: CommonMistake | null,
/**
 * The board whose proof is on the projector. It is 0 if that is not known.
 */
shownBy: number | null, isFollowed: boolean, isClosed: boolean,
/**
 * Why the host could not store something.
 */
problem: string | null, };

export type BoardExercise = { name: string, question: Text, };

export type Tile = { student: number, name: string,
/**
 * The one that she has open, or had last.
 */
exercise: number | null, standings: Array<Standing>,
/**
 * Those left in that exercise's proof.
 */
goals: number | null, state: TileState,
/**
 * For how long she has been in that state, if it is trouble.
 */
minutes: number,
/**
 * Her tablet has not been heard from lately.
 */
isAway: boolean, };

/**
 * Each outranks those after it.
 */
export type TileState = "help" | "finished" | "deadEnd" | "stuck" | "working";

export type CommonMistake = {
/**
 * "7 of 24 took ∨I too early in exercise 3".
 */
headline: string,
/**
 * How many are still in the dead end, and how many went back.
 */
still: number, wentBack: number,
/**
 * One who made it, and where.
 */
student: number, exercise: number, step: number, };

export type Watched = { student: number, exercise: number, proof: Player | null,
/**
 * One that is not a proof, unless it is a table.
 */
answer: string | null, table: TableView | null,
/**
 * The coach's account of it.
 */
account: string,
/**
 * The id of a goal that cannot be proved.
 */
deadEnd: number | null,
/**
 * Her latest step that led to a dead end.
 */
wrongStep: number | null, };
