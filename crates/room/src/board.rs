//! The board: who is in what trouble, whom to visit, and the commonest mistake.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use ndp::api::Standing;
use ndp::set::Exercise;

use crate::api::{Board, BoardExercise, CommonMistake, Tile, TileState};

use crate::room::{State, Student};
use crate::wrong_turn::Mistake;

const STUCK: Duration = Duration::from_secs(180);
/// A tablet asks for news more often than this.
const AWAY: Duration = Duration::from_secs(25);
/// A tablet may sleep while its student thinks. After this long she has probably left.
const GONE: Duration = Duration::from_secs(900);

pub fn board(state: &State, exercises: &[Exercise], now: SystemTime) -> Board {
    let all = state.record.students.iter().zip(&state.students).enumerate();
    let present: Vec<_> = all.filter(|(_, (record, _))| !record.is_removed).collect();
    let (mut tiles, mut waiting) = (Vec::new(), Vec::new());
    for &(number, (_, student)) in &present {
        let (tile, since) = tile(state, number, exercises.len(), now);
        let since = since.filter(|_| student.heard.elapsed() < GONE);
        waiting.extend(since.map(|since| (tile.state != TileState::Help, since, number)));
        tiles.push(tile);
    }
    waiting.sort();
    let students: Vec<_> = present.iter().map(|&(number, (_, student))| (number, student)).collect();
    let listed = |exercise: &Exercise| BoardExercise { name: exercise.name().to_owned(), question: exercise.typeset() };
    Board {
        exercises: exercises.iter().map(listed).collect(),
        tiles,
        visit_next: waiting.into_iter().map(|(.., number)| number).collect(),
        mistake: commonest_mistake(&students, exercises),
        shown_by: state.showing.as_ref().map(|showing| showing.by),
        is_followed: state.record.is_followed,
        is_closed: state.record.is_closed,
        problem: state.problem.clone(),
    }
}

/// With the time at which her trouble began, if she is in any.
fn tile(room: &State, number: usize, exercises: usize, now: SystemTime) -> (Tile, Option<SystemTime>) {
    let (record, student) = (&room.record.students[number], &room.students[number]);
    let has_move_to_make = !student.is_at_finished_exercise() && !room.are_all_following();
    let assessment = |exercise| student.work.get(&exercise).map(|(assessment, _)| assessment);
    let standings: Vec<_> =
        (0..exercises).map(|at| assessment(at).map_or(Standing::Untried, |it| it.standing)).collect();
    let (open, ago) = (student.at.and_then(assessment), |time| now.duration_since(time).unwrap_or_default());
    let (state, since) = match (record.asked_for_help, open.and_then(|open| open.dead_end.as_ref())) {
        (Some(asked), _) => (TileState::Help, Some(asked)),
        _ if standings.iter().all(|standing| standing.is_done()) => (TileState::Finished, None),
        (_, Some(dead_end)) => (TileState::DeadEnd, Some(dead_end.since)),
        _ if has_move_to_make && ago(student.moved) >= STUCK => (TileState::Stuck, Some(student.moved)),
        _ => (TileState::Working, None),
    };
    let tile = Tile {
        student: number,
        name: record.name.clone(),
        exercise: student.at,
        standings,
        goals: open.and_then(|open| open.goals),
        state,
        minutes: since.map_or(0, |since| (ago(since).as_secs() / 60).try_into().unwrap_or(u32::MAX)),
        is_away: student.heard.elapsed() >= AWAY,
    };
    (tile, since)
}

/// Each student counts once for a mistake, however often she made it. One that someone is still in comes before one
/// that is as common but mended.
fn commonest_mistake(students: &[(usize, &Student)], exercises: &[Exercise]) -> Option<CommonMistake> {
    // For each who made it: whether she is still in it, and her step.
    let mut made = BTreeMap::<(usize, &Mistake), BTreeMap<usize, (bool, usize)>>::new();
    for &(number, student) in students {
        for (&exercise, (assessment, _)) in &student.work {
            for turn in &assessment.wrong_turns {
                let hers = made.entry((exercise, &turn.mistake)).or_default().entry(number).or_default();
                *hers = (*hers).max((assessment.is_still_in(turn), turn.step));
            }
        }
    }
    let still = |by: &BTreeMap<usize, (bool, usize)>| by.values().filter(|(is_in, _)| *is_in).count();
    let (&(exercise, mistake), by) = made.iter().max_by_key(|(_, by)| (by.len(), still(by)))?;
    let (&student, &(_, step)) =
        by.iter().max_by_key(|(number, (is_in, step))| (*is_in, Reverse((*step, **number))))?;
    let (count, total, rule, name) = (by.len(), students.len(), &mistake.rule, exercises[exercise].name());
    let headline = if mistake.is_too_early {
        format!("{count} of {total} took {rule} too early in exercise {name}")
    } else {
        format!("{count} of {total} chose {rule} and met a dead end in exercise {name}")
    };
    Some(CommonMistake { headline, still: still(by), went_back: count - still(by), student, exercise, step })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use ndp::set::Set;

    use super::*;
    use crate::assessment::{Assessment, InDeadEnd};
    use crate::folder::{Record, StudentRecord};

    #[test]
    fn help_outranks_a_dead_end_which_outranks_being_stuck_and_those_who_asked_are_visited_first() {
        let (set, now) = (Set::read("p ⊢ p ∨ q".as_bytes()).unwrap(), SystemTime::now());
        let ago = |seconds| now - Duration::from_secs(seconds);
        let (mut record, mut students) = (Record::new(&set), Vec::new());
        // Seconds since she moved, asked and went into a dead end, and whether she has finished.
        for (moved, asked, dead_end, is_done) in [
            (179, None, None, false),
            (180, None, None, false),
            (400, None, Some(420), false),
            (900, Some(60), Some(900), false),
            (5, Some(130), None, true),
            (600, None, None, false),
            (999, None, None, true),
        ] {
            let (key, name, asked_for_help) = (String::new(), String::new(), asked.map(ago));
            record.students.push(StudentRecord { key, name, joined: ago(999), asked_for_help, is_removed: false });
            let dead_end = dead_end.map(|it| InDeadEnd { since: ago(it), row: 2, step: None, account: String::new() });
            let standing = if is_done { Standing::Proved } else { Standing::Begun };
            let assessment = Assessment { standing, goals: None, dead_end, wrong_turns: Vec::new(), steps: 2 };
            students.push(Student {
                at: Some(0),
                work: [(0, (assessment, 0))].into(),
                ..Student::new(ago(moved), None)
            });
        }
        let mut state = State { record: Arc::new(record), students, showing: None, problem: None };
        let board = super::board(&state, set.exercises(), now);
        let states: Vec<_> = board.tiles.iter().map(|tile| (tile.state, tile.minutes)).collect();
        use TileState::*;
        assert_eq!(states, [(Working, 0), (Stuck, 3), (DeadEnd, 7), (Help, 1), (Help, 2), (Stuck, 10), (Finished, 0)]);
        assert_eq!(board.visit_next, [4, 3, 5, 2, 1]);

        // With more to do, she who has finished the open exercise is waiting. So is everyone who follows the tutor.
        let longer = Set::read("p ⊢ p ∨ q\np ⊢ p".as_bytes()).unwrap();
        assert_eq!(super::board(&state, longer.exercises(), now).tiles[6].state, Working);
        Arc::make_mut(&mut state.record).is_followed = true;
        state.showing = Some(Arc::new(crate::showing::Showing::new(set.exercises()[0].start(), None)));
        assert_eq!(super::board(&state, set.exercises(), now).visit_next, [4, 3, 2]);
    }
}
