//! The editor and the player, driven by requests as the interface drives them.

use std::ops::ControlFlow::Continue;

use ndp::api::{Editor, Field, MoveKind, Player, ProofStatus, Reply, Request, Screen, Text};
use ndp::{Document, Mode, Session, Settings};

struct User {
    session: Session,
    taps: usize,
}

/// Mathematical italics as ordinary letters, and no spaces.
fn plain(typeset: &str) -> String {
    ndp_logic::plain_text(typeset).replace(char::is_whitespace, "")
}

fn shown(text: &Text) -> String {
    text.spans.iter().map(|span| if span.math { plain(&span.text) } else { span.text.clone() }).collect()
}

impl User {
    fn proving(sequent: &str, system: &str) -> Self {
        let mut user = Self { session: Session::default(), taps: 0 };
        user.send(Request::New { sequent: sequent.into(), system: system.into() });
        user
    }

    /// Every request is foreseen first, which must give the same reply and change nothing.
    #[track_caller]
    fn handle(&mut self, request: &Request) -> Reply {
        let state = |session: &Session| {
            (session.document().map(Document::to_file), session.revision(), format!("{:?}", session.screen()))
        };
        let before = state(&self.session);
        let foreseen = self.session.handle(Request::Foresee { request: Box::new(request.clone()) });
        assert_eq!(state(&self.session), before);
        let reply = self.session.handle(request.clone());
        assert_eq!(format!("{foreseen:?}"), format!("{reply:?}"));
        reply
    }

    #[track_caller]
    fn send(&mut self, request: Request) -> Screen {
        match self.handle(&request) {
            Reply::Screen { screen } => screen,
            other => panic!("{request:?} gave {other:?}"),
        }
    }

    /// The reason for a refusal, which must leave the document as it was.
    #[track_caller]
    fn refused(&mut self, request: Request) -> String {
        let state = |session: &Session| (session.document().map(Document::to_file), session.revision());
        let before = state(&self.session);
        let Reply::Refused { message, .. } = self.handle(&request) else { panic!("{request:?} passed") };
        assert_eq!(state(&self.session), before);
        shown(&message)
    }

    fn editor(&self) -> Editor {
        let Screen::Editor(editor) = self.session.screen() else { panic!("the editor is not showing") };
        *editor
    }

    fn player(&self) -> Player {
        let Screen::Player(player) = self.session.screen() else { panic!("the player is not showing") };
        *player
    }

    /// A row by its number, or by its formula if it has none.
    #[track_caller]
    fn row(&self, name: &str) -> u32 {
        let mut rows = self.editor().sheet.rows.into_iter();
        rows.find(|row| row.number.trim_end_matches('.') == name || plain(&row.formula[0]) == name).unwrap().id
    }

    #[track_caller]
    fn tap(&mut self, name: &str) -> &mut Self {
        self.taps += 1;
        self.send(Request::Tap { row: self.row(name) });
        self
    }

    #[track_caller]
    fn choose(&mut self, offer: &str) -> &mut Self {
        self.taps += 1;
        self.send(Request::Choose { offer: offer.into() });
        self
    }

    #[track_caller]
    fn pick(&mut self, label: &str) -> &mut Self {
        let choices = self.editor().question.unwrap().choices;
        let choice = choices.iter().find(|choice| shown(&choice.label) == label);
        self.send(Request::Answer { text: choice.unwrap_or_else(|| panic!("{choices:?}")).answer.clone() });
        self
    }

    fn numbers(&self) -> String {
        self.editor().sheet.rows.iter().map(|row| row.number.trim_end_matches('.')).collect::<Vec<_>>().join(" ")
    }

    fn offers(&self) -> Vec<String> {
        let primary = self.editor().offers.into_iter().filter(|offer| !offer.secondary);
        let kind = |kind| if kind == MoveKind::Automatic { "automatic" } else { "choice" };
        let off = |off: &[String]| if off.is_empty() { "" } else { ", off" };
        primary.map(|it| format!("{}: {} ({}{})", it.key, shown(&it.phrase), kind(it.kind), off(&it.off))).collect()
    }

    fn is_complete(&self) -> bool {
        self.editor().progress.status == ProofStatus::Complete
    }
}

fn de_morgan() -> User {
    let mut user = User::proving("¬p∨¬q ⊢ ¬(p∧q)", "NK");
    user.choose("¬I").tap("1").choose("∨E");
    user.tap("5").choose("¬E").tap("3").choose("∧E").tap("7").choose("¬E").tap("3").choose("∧E");
    user
}

#[test]
fn the_papers_proof_takes_eleven_taps() {
    let user = de_morgan();
    assert_eq!((user.numbers().as_str(), user.taps), ("1 3 5 9 6 7 10 8 4 2", 11));
    assert!(user.is_complete());
    assert_eq!(user.editor().progress.weakest, ["NJ"]);
}

#[test]
fn offers_say_what_they_will_do_and_whether_it_is_a_choice() {
    let mut user = User::proving("p → q, p ∨ r, ∀x F(x), s ∧ t ⊢ r → q", "NJ");
    assert_eq!(user.offers(), ["→I: Assume r, aim for q (automatic)"]);
    assert_eq!(user.tap("1").offers()[1], "→E: Aim for p, to get q (choice)");
    assert_eq!(user.tap("2").offers()[1], "∨E: Take two cases, p and r (automatic)");
    assert_eq!(user.tap("3").offers()[1], "∀E: Pick a term to apply it to (choice)");
    assert_eq!(user.tap("4").offers()[1], "∧E: Take it apart (automatic)");
    assert_eq!(user.choose("→I").tap("1").offers(), ["→E: Aim for p (choice)", "¬¬E: Aim for ¬¬q (choice, off)"]);
    assert_eq!(
        shown(&user.tap("6").editor().prompt.unwrap()),
        "Line 6 is not your goal, and cannot be taken apart. Try another line."
    );
}

#[test]
fn a_line_out_of_scope_fades_and_says_why() {
    let mut user = User::proving("p ∨ q ⊢ r", "NJ");
    user.tap("1").choose("∨E").tap("6");
    let faded: Vec<_> = user.editor().sheet.rows.into_iter().filter(|row| row.faded).map(|row| row.number).collect();
    assert_eq!(faded, ["3."]);
    assert_eq!(
        user.refused(Request::Tap { row: user.row("3") }),
        "Line 3 is the assumption of a subproof that ends before line 6, so it cannot be used there."
    );
    assert!(user.refused(Request::Tap { row: user.row("2") }).contains("below the goal"));
}

#[test]
fn a_dead_end_stays_as_an_abandoned_branch_and_can_be_entered_again() {
    let mut user = User::proving("⊢ p ∨ ¬p", "NJ");
    user.choose("∨I").pick("p").send(Request::Undo);
    assert!(user.refused(Request::Choose { offer: "¬¬E".into() }).contains("switched off"));
    user.send(Request::SetRules { rules: vec!["¬¬E".into()], on: true });
    assert_eq!(user.editor().progress.weakest, ["NJ"]);
    user.choose("¬¬E")
        .choose("¬I")
        .choose("¬E")
        .choose("∨I")
        .pick("¬p")
        .choose("¬I")
        .tap("3")
        .choose("¬E")
        .choose("∨I");
    let editor = user.editor();
    assert!(user.is_complete());
    assert_eq!((editor.progress.weakest, editor.palette.system), (vec!["NK".into()], Some("NK".into())));
    assert_eq!(editor.timeline[1].mark.name, "¬¬E on");

    user.send(Request::Jump { step: editor.timeline[0].abandoned[0][0].step });
    assert_eq!((user.numbers().as_str(), user.editor().palette.system), ("2 1", Some("NJ".into())));
    assert_eq!(user.editor().timeline[0].abandoned[0].len(), 8);
}

#[test]
fn a_wrong_answer_leaves_the_question_open() {
    let mut user = User::proving("F(a) ⊢ ∀x F(x)", "NJ");
    let mut settings = Settings::default();
    settings.manual_parameters = true;
    user.send(Request::SetSettings { settings });
    user.choose("∀I");
    let message = user.refused(Request::Answer { text: "a".into() });
    assert_eq!(message, "a already occurs in line 1, so it is not arbitrary. Try b.");
    assert!(user.refused(Request::Answer { text: "f(".into() }).len() > 10);
    assert_eq!(user.pick("b").numbers(), "1 3 2");
}

#[test]
fn occurrences_are_chosen_by_tapping() {
    let mut user = User::proving("a = b, R(a,c,a) ⊢ q", "NJ");
    user.tap("1").choose("=E forwards");
    assert!(user.editor().question.unwrap().wants_line);
    let ways = user.tap("2").editor().question.unwrap().rewritings;
    let pieces: Vec<_> = ways[0].pieces.iter().map(|piece| (plain(&piece.text), piece.occurrence)).collect();
    let expected = [("R(", None), ("a", Some(0)), (",c,", None), ("a", Some(1)), (")", None)];
    assert_eq!(pieces, expected.map(|(text, occurrence)| (text.to_owned(), occurrence)));
    user.refused(Request::Rewrite { rewriting: 0, occurrences: vec![] });
    user.send(Request::Rewrite { rewriting: 0, occurrences: vec![1] });
    assert_eq!(user.row("R(a,c,b)"), user.row("4"));
}

#[test]
fn axioms_fold_away_until_they_are_used_and_a_box_grows_from_either_end() {
    let mut user = User::proving("⊢ 1 + 1 = 2", "Q");
    assert_eq!((user.numbers().as_str(), user.editor().unused_axioms), ("1", 7));
    user.choose("=I").send(Request::ShowAxioms { all: true });
    user.tap("2").tap("Q4").choose("=E").tap("Q3").choose("=E").send(Request::ShowAxioms { all: false });
    assert!(user.is_complete());
    assert_eq!((user.numbers().as_str(), user.editor().progress.weakest), ("Q3 Q4 2   1", vec!["Q".into()]));
}

#[test]
fn using_an_axiom_asks_for_the_world_where_there_are_several() {
    let mut user = User::proving("⊢ □q", "K");
    user.send(Request::AddAxiom { name: "Law".into(), formula: "p → r".into() });
    user.choose("□I").tap("Law").choose("→E");
    assert_eq!(shown(&user.editor().question.unwrap().choices[0].label), "t");
    assert_eq!(user.pick("s").row("s:r"), user.row("5"));
    assert_eq!(user.editor().progress.weakest, ["K + Law"]);
    assert!(user.refused(Request::RemoveAxiom { name: "Law".into() }).contains("has to stay"));
}

#[test]
fn a_users_system_brings_its_rules_and_axioms() {
    let mut user = User::proving("⊢ p", "NJ");
    user.send(Request::AddAxiom { name: "Sym".into(), formula: "∀x∀y(Rxy → Ryx)".into() });
    user.send(Request::NameSystem { name: "Graphs".into() });
    assert!(user.refused(Request::NameSystem { name: "nk".into() }).contains("NK already"));
    user.send(Request::New { sequent: "Rab ⊢ Rba".into(), system: "Graphs".into() });
    user.send(Request::ShowAxioms { all: true });
    user.tap("Sym").choose("∀E").pick("a").choose("∀E").pick("b").choose("→E");
    assert!(user.is_complete());
    assert_eq!(user.editor().progress.weakest, ["Graphs"]);
}

#[test]
fn magic_mode_says_what_it_did_and_why_it_stopped() {
    let said = |sequent| {
        let screen = User::proving(sequent, "NK").send(Request::Choose { offer: "magic".into() });
        let Screen::Editor(editor) = screen else { panic!() };
        assert_eq!(editor.timeline.len(), 2);
        shown(&editor.said.unwrap())
    };
    assert_eq!(said("p → q, q → r ⊢ p → r"), "Magic Mode used →I, →E and →E, and no goal is left.");
    assert_eq!(
        said("¬¬p ⊢ q → p"),
        "Magic Mode used →I, and stopped because the next move for line 4 is yours to choose."
    );
    assert!(said(&format!("⊢ {}q", "p → ".repeat(11))).ends_with("its limit of 10 rounds."));
}

#[test]
fn a_demonstration_opens_at_the_bare_sequent_and_cannot_be_changed() {
    let mut user = de_morgan();
    let saved = user.session.document().unwrap().to_file();
    user.session.open(Document::read(saved.as_bytes()).unwrap(), Mode::Demonstration);
    let first = user.player();
    assert_eq!((first.frame, first.last_frame, first.sheet.rows.len(), first.editable), (0, 6, 2, false));
    for frame in 1..=6 {
        user.send(Request::Seek { frame });
        let sheet = user.player().sheet;
        assert_eq!(sheet.reason_left, first.sheet.reason_left);
        assert!(sheet.height <= first.full_height && sheet.width <= first.full_width);
    }
    user.send(Request::Seek { frame: 2 });
    let second = user.player();
    assert_eq!(shown(&second.caption), "∨E on line 1 is automatic: take two cases, ¬p and ¬q.");
    assert_eq!((second.before.unwrap().rows.len(), second.sheet.rows.iter().filter(|row| row.new).count()), (4, 4));
    for request in [Request::TakeOver, Request::StopPlaying, Request::Undo, Request::SetTitle { title: "x".into() }] {
        assert!(user.refused(request).contains("cannot be changed"));
    }
}

#[test]
fn take_over_continues_from_the_step_that_is_showing() {
    let mut user = de_morgan();
    for request in [Request::Play, Request::Seek { frame: 2 }, Request::TakeOver] {
        user.send(request);
    }
    assert_eq!((user.numbers().as_str(), user.editor().can_redo), ("1 3 5 6 7 8 4 2", true));
    assert_eq!(user.editor().goal, Some(user.row("6")));
}

#[test]
fn every_frame_is_exported_and_taken_over_as_it_shows() {
    let mut user = User::proving("p ⊢ q ∨ ((r ∨ s) ∨ t)", "NJ");
    user.choose("∨I").pick("q").send(Request::Undo);
    user.choose("∨I").pick("(r∨s)∨t").choose("∨I").pick("r∨s").choose("∨I").pick("r").send(Request::Undo);
    user.choose("∨I").pick("s").send(Request::Jump { step: 2 });
    user.choose("∨I").pick("t").send(Request::SetPlaysAbandoned { on: true });
    let document = user.session.document().unwrap().clone();
    let text = |document: &Document, options| document.export(&options, &mut |_, _| Continue(())).unwrap();
    user.session.open(document.clone(), Mode::Demonstration);
    let mut abandoned = Vec::new();
    for frame in 0..=user.player().last_frame {
        user.session.open(document.clone(), Mode::Demonstration);
        user.send(Request::Seek { frame });
        let (Player { branch, sheet, .. }, mut options) = (user.player(), ndp::ExportOptions::default());
        options.step = Some(branch.abandoned.as_ref().map_or(branch.made, |shown| shown.made));
        options.branch = branch.abandoned.as_ref().map(|shown| shown.step);
        abandoned.extend(branch.abandoned.map(|shown| (shown.made, shown.length)));
        user.send(Request::TakeOverCopy);
        assert_eq!(user.editor().sheet.rows.len(), sheet.rows.len());
        assert_eq!(
            text(&document, options),
            text(user.session.document().unwrap(), Default::default()),
            "frame {frame}"
        );
    }
    assert_eq!(abandoned, [(1, 1), (2, 3), (3, 3), (2, 3), (3, 3)]);
}

#[test]
fn the_player_can_show_a_dead_end_and_the_way_back() {
    let mut user = User::proving("p ⊢ q ∨ (p ∧ p)", "NJ");
    user.choose("∨I").pick("q").send(Request::Undo);
    user.choose("∨I").pick("p∧p").choose("∧I").send(Request::SetPlaysAbandoned { on: true });
    user.send(Request::Play);
    let rules = (1..=user.player().last_frame).map(|frame| {
        user.send(Request::Seek { frame });
        shown(&user.player().rule.unwrap())
    });
    assert_eq!(rules.collect::<Vec<_>>(), ["∨I", "Back", "∨I", "∧I"]);
}

#[test]
fn a_preview_typesets_or_points_at_the_mistake() {
    let preview = |text: &str| {
        let field = Field::Sequent { system: "NK".into() };
        let request = Request::Preview { field, text: text.into(), caret: text.chars().count() };
        let Reply::Preview { preview } = Session::default().handle(request) else { panic!() };
        preview
    };
    assert_eq!(shown(&preview("p -> q |- ~p").reading.unwrap()), "p→q⊢¬p");
    assert_eq!(preview("(p → q ⊢ p").mistake.map(|mark| (mark.from, mark.to)), Some((0, 1)));
    let readings: Vec<_> = preview("p ∧ q ∨ r").readings.iter().map(|reading| shown(&reading.label)).collect();
    assert_eq!(readings, ["⊢(p∧q)∨r", "⊢p∧(q∨r)"]);
    assert!(preview(" ").mistake.is_none());
}

#[test]
fn every_example_of_the_catalog_starts_and_an_unreadable_sequent_keeps_the_open_work() {
    let mut user = de_morgan();
    user.refused(Request::New { sequent: "p ∧ ⊢".into(), system: "NK".into() });
    let Reply::Catalog { catalog } = user.session.handle(Request::Catalog) else { panic!() };
    for system in catalog.systems {
        assert_eq!(
            User::proving(&system.example.unwrap().answer, &system.name).editor().palette.system,
            Some(system.name)
        );
    }
}

#[test]
fn the_lines_marked_usable_are_those_that_a_tap_makes_the_resource() {
    let mut user = User::proving("p ∨ q, a = b ⊢ (r → (q ∨ p)) ∧ (r → r)", "NK");
    for offer in ["∧I", "→I", "∨E"] {
        if offer == "∨E" {
            user.send(Request::Tap { row: user.row("1") });
        }
        user.send(Request::Choose { offer: offer.into() });
    }
    let rows = user.editor().sheet.rows;
    for goal in rows.iter().filter(|row| row.open) {
        user.send(Request::Tap { row: goal.id });
        for row in user.editor().sheet.rows.iter().filter(|row| !row.open) {
            let is_taken = matches!(user.handle(&Request::Tap { row: row.id }), Reply::Screen { .. });
            assert_eq!(row.usable, is_taken, "{} for {}", row.spoken, goal.spoken);
        }
    }
}

#[test]
fn a_screen_reader_hears_where_each_subproof_opens_and_closes() {
    let mut user = User::proving("⊢ p → (q → p)", "NJ");
    for _ in 0..2 {
        user.send(Request::Choose { offer: "→I".into() });
    }
    let said: Vec<String> = user.editor().sheet.rows.into_iter().map(|row| row.scope).collect();
    let [opens, inner, outer] =
        ["opens a subproof", "closes the subproof from line 4", "closes the subproof from line 2"];
    assert_eq!(said, [opens, opens, inner, outer, ""]);
}

#[test]
fn a_finished_proof_is_objected_to_while_a_rule_of_it_is_switched_off() {
    let mut user = User::proving("¬¬p ⊢ p", "NK");
    user.send(Request::Choose { offer: "¬¬E".into() });
    assert_eq!(user.editor().progress.status, ProofStatus::Complete);
    assert!(user.editor().objection.is_none());
    user.send(Request::SetSystem { name: "NJ".into() });
    assert!(shown(&user.editor().objection.unwrap()).contains("uses ¬¬E, which is switched off"));
}

#[test]
fn a_proof_from_her_own_axiom_is_not_objected_to() {
    let mut user = User::proving("⊢ q", "NJ");
    user.send(Request::AddAxiom { name: "A1".into(), formula: "q".into() });
    let axiom = user.editor().sheet.rows[0].id;
    user.send(Request::Tap { row: axiom });
    user.send(Request::Choose { offer: "same".into() });
    assert_eq!(user.editor().progress.status, ProofStatus::Complete);
    assert!(user.editor().objection.is_none());
}
