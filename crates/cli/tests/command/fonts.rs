//! Text that the bundled font lacks, with real fonts from Debian's packages and with none.

use std::process::Command;

use serde_json::Value;

use crate::Desk;

const FOLDERS: [&str; 3] = ["dejavu", "wqy", "noto"];
const SET: &str = "# 逻辑 שלום 😀\n[练习] p ⊢ p\n";

impl Desk {
    /// Runs on a machine that has only these folders of fonts, and gives the warnings.
    fn warnings_with(&self, folders: &[&str], words: &[&str]) -> String {
        let folders: String =
            folders.iter().map(|name| format!("<dir>/usr/share/fonts/truetype/{name}</dir>")).collect();
        self.write(
            "fonts.conf",
            format!("<fontconfig><dir>{}</dir>{folders}</fontconfig>", self.path("none").display()),
        );
        let output =
            self.command(words).arg("--json").env("FONTCONFIG_FILE", self.path("fonts.conf")).output().unwrap();
        let answer: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(output.status.success(), "{answer}");
        answer["warnings"].as_array().into_iter().flatten().filter_map(Value::as_str).collect()
    }

    /// With a proof in `a.ndp` whose title is Chinese, whose caption is an emoji, and whose axiom has a Hebrew name.
    fn with_foreign_proof() -> Self {
        let desk = Self::new();
        desk.json(0, &["new", "⊢ p ∧ p", "-o", "a.ndp"]);
        desk.json(0, &["apply", "a.ndp", "title 逻辑", "axiom אב: p", "1 ∧I", "caption 😀"]);
        desk
    }

    fn pdf_text(&self, name: &str) -> String {
        String::from_utf8(Command::new("pdftotext").arg(self.path(name)).arg("-").output().unwrap().stdout).unwrap()
    }

    /// The outlines of the justification, from left to right, when ∧I proves the goal from the axioms א: p and ב: q.
    fn outlines_of(&self, goal: &str) -> Vec<String> {
        self.json(0, &["new", goal, "-o", "f.ndp", "--force"]);
        self.json(0, &["apply", "f.ndp", "axiom א: p", "axiom ב: q", "1 ∧I"]);
        assert_eq!(self.warnings_with(&FOLDERS, &["export", "f.ndp", "-o", "f.svg"]), "");
        let svg = self.read("f.svg");
        let uses = svg.lines().rfind(|line| line.contains("<use")).unwrap().split("href=\"#").skip(1);
        let outline = |id: &str| svg.lines().find_map(|line| line.split_once(&format!("id=\"{id}\""))).unwrap().1;
        uses.map(|rest| outline(rest.split('"').next().unwrap()).to_owned()).collect()
    }
}

#[test]
fn an_export_warns_of_just_the_characters_that_it_would_draw_and_no_font_has() {
    let desk = Desk::with_foreign_proof();
    let drawn = [
        ("svg", "אב"),
        ("png", "אב"),
        ("html", "אב"),
        ("pdf", "אב辑逻"),
        ("gif", "אב辑逻😀"),
        ("txt", ""),
        ("ndu", ""),
    ];
    for (format, lacking) in drawn {
        let words = ["export", "a.ndp", "-o", &format!("b.{format}")];
        assert_eq!(desk.warnings_with(&[], &words).replace(|it: char| it.is_ascii(), ""), lacking, "{format}");
        let in_boxes = desk.bytes(words[3]);
        assert_eq!(desk.warnings_with(&FOLDERS, &words), "", "{format}");
        assert_eq!(desk.bytes(words[3]) == in_boxes, lacking.is_empty(), "{format}");
    }
    let warning = desk.warnings_with(&["dejavu"], &["export", "a.ndp", "-o", "c.pdf"]);
    assert!(warning.contains("boxes: U+8F91 辑, U+903B 逻."), "{warning}");
    let said = desk.run(&["export", "a.ndp", "-o", "c.tex"]).err;
    assert!(said.starts_with("warning: pdfLaTeX cannot set") && said.contains("U+05D0 א"), "{said}");
}

#[test]
fn a_sheet_is_drawn_with_the_machines_fonts_and_can_be_searched() {
    let desk = Desk::new();
    desk.write("a.ndx", SET);
    let words = ["sheet", "a.ndx", "-o", "a.pdf", "--solutions"];
    assert_eq!(desk.warnings_with(&["dejavu", "noto"], &words).replace(|it: char| it.is_ascii(), ""), "习练辑逻");
    assert_eq!(desk.warnings_with(&FOLDERS, &words), "");
    let text = desk.pdf_text("a.pdf");
    assert!(["逻辑", "שלום", "😀", "练习"].iter().all(|word| text.contains(word)), "{text}");
    assert!(desk.warnings_with(&FOLDERS, &["sheet", "a.ndx", "-o", "a.tex"]).contains("U+1F600"));
    desk.write("b.ndx", "# Логика και λογική\np ⊢ p\n");
    assert_eq!(desk.warnings_with(&[], &["sheet", "b.ndx", "-o", "b.tex"]), "");
}

#[test]
fn axioms_with_hebrew_names_are_cited_from_left_to_right() {
    let desk = Desk::new();
    let [first, second] = ["p ∧ p", "q ∧ q"].map(|goal| desk.outlines_of(goal).swap_remove(0));
    assert_ne!(first, second);
    let both = desk.outlines_of("p ∧ q");
    assert_eq!([&both[0], &both[2]], [&first, &second]);
}
