//! The LaTeX exports and the package, compiled by pdflatex.

use ndp_logic::Style;
use ndp_render::fallback::Lacking;
use ndp_render::{Frame, LATEX_PACKAGE, Look, beamer, latex, latex_document};

use crate::samples::{carry_on, chain, de_morgan, written};
use crate::{DE_MORGAN, HOSTILE, every_kind_of_proof, every_style, finished, frame_saying, keep, long_formula};
use crate::{pages_of, run, squeezed};

/// The text of each page. Nothing may stick out of its page.
pub fn compiled(source: &str, package: Option<&str>, name: &str) -> Vec<Vec<String>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("it.tex"), source).unwrap();
    package.inspect(|text| std::fs::write(folder.path().join("ndplanner.sty"), text).unwrap());
    keep(&format!("{name}.tex"), source);
    let log = run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "it.tex"], folder.path());
    let pdf = std::fs::read(folder.path().join("it.pdf")).unwrap();
    keep(&format!("{name}.pdf"), &pdf);
    let overfull: Vec<_> = log.lines().filter(|line| line.starts_with("Overfull")).collect();
    assert!(overfull.is_empty(), "{name}: {overfull:?}");
    pages_of(&pdf)
}

fn in_class(class: &str, options: &str, body: &str, name: &str) -> Vec<Vec<String>> {
    let source = format!(
        "\\documentclass{class}\\usepackage{options}{{ndplanner}}\n\\begin{{document}}\n{body}\\end{{document}}"
    );
    compiled(&source, Some(LATEX_PACKAGE), name)
}

#[test]
fn the_source_is_as_one_would_write_it() {
    let expected = r"% Needs \usepackage{ndplanner}.
\begin{ndproof}
  \ndline{1}{\lnot p \lor \lnot q}{Prem}
  \begin{ndsubproof}
    \ndline{3}{p \land q}{Ass}
    \ndgap
    \ndline{4}{\bot}{}
  \end{ndsubproof}
  \ndline{2}{\lnot(p \land q)}{3--4, $\lnot$I}
\end{ndproof}
";
    assert_eq!(latex(&de_morgan()[1].proof.clone().into(), Look::default()), expected);
}

#[test]
fn a_whole_document_compiles_by_itself() {
    let pages = compiled(&latex_document(&finished(de_morgan()), "De Morgan", Look::default()), None, "tex-de-morgan");
    assert_eq!(pages[0][0], "DeMorgan");
    assert_eq!(pages[0][1..11], DE_MORGAN);
}

#[test]
fn proofs_of_every_logic_compile_in_every_style() {
    let mut proofs = every_kind_of_proof();
    proofs.push((String::new(), written("1. ∀x1'(R(x1',a''2) → φ)   Prem\n2. ψ")));
    let styles = every_style().collect::<Vec<Style>>().into_iter().cycle();
    let fragments = proofs.iter().zip(styles).map(|((_, proof), style)| {
        latex(&proof.clone().into(), Look { style, top_to_bottom: false }) + "\\noindent Done.\n"
    });
    let lines = in_class("{article}", "", &fragments.collect::<String>(), "tex-every-logic").concat();
    assert_eq!(lines.iter().filter(|line| *line == "Done.").count(), proofs.len());
}

#[test]
fn long_wide_and_deep_proofs_fit_their_pages() {
    let long = finished(chain(120));
    let pages = in_class("{article}", "", &latex(&long, Look::default()), "tex-long");
    let numbers: Vec<_> =
        pages.concat().iter().filter_map(|row| row.split_once('.')?.0.parse().ok()).map(Some).collect();
    assert!(pages.len() >= 3);
    assert_eq!(numbers, long.proof.rows.iter().map(|row| row.number).collect::<Vec<_>>());

    let deep: String = (1..=45).map(|depth| format!("{} {depth}. p   Ass\n", "|".repeat(depth))).collect();
    let proofs = [long_formula(), written("1. 250 = 0"), written(&(deep + "46. p"))];
    let body: String = proofs.map(|proof| latex(&proof.into(), Look::default())).concat();
    let text = in_class("{article}", "", &body, "tex-wide").concat().concat();
    assert_eq!(["R", "S", "Ass"].map(|part| text.matches(part).count()), [22, 250, 45]);
}

#[test]
fn beamer_has_an_overlay_for_the_bare_sequent_and_each_step() {
    let source = beamer(&de_morgan(), "De Morgan", Look::default(), &mut carry_on).unwrap();
    let pages = in_class("{beamer}", "", &source, "tex-beamer");
    let rows = |page: &Vec<String>| page.iter().filter(|line| line.starts_with(|it: char| it.is_ascii_digit())).count();
    assert_eq!(pages.iter().map(rows).collect::<Vec<_>>(), [2, 4, 8, 9, 9, 10, 10]);
    assert!(pages[2].iter().any(|line| line.starts_with("1.") && line.ends_with("Resource")));
    assert!(pages[2].iter().any(|line| line.starts_with("4.") && line.ends_with("Goal")));
    assert_eq!(in_class("[handout]{beamer}", "", &source, "tex-handout").len(), 1);
}

#[test]
fn each_slide_of_a_long_proof_shows_its_goal() {
    let frames = chain(30);
    let source = beamer(&frames, "", Look::default(), &mut carry_on).unwrap();
    let pages = in_class("[aspectratio=169]{beamer}", "", &source, "tex-beamer-long");
    assert_eq!(pages.len(), frames.len());
    assert!(pages[1..].iter().all(|page| page.len() < 30 && page.iter().any(|line| line.ends_with("Goal"))));
}

#[test]
fn users_words_stay_text() {
    let foreign = "Gödel’s Łukasiewicz «ð» ¬p ∧ q′ ⊢ α 逻辑 Ж 🙂 e\u{301} \u{FEFF}\u{7}\n\nend";
    let frame = Frame { caption: frame_saying(&format!("{HOSTILE} {foreign}")).caption, ..frame_saying("A&_%#{$\\") };
    let document = compiled(&latex_document(&frame, HOSTILE, Look::default()), None, "tex-hostile");
    let frame = Frame { rule: Some("]".into()), ..frame };
    let slides = beamer(&[frame], &format!("{HOSTILE} 逻"), Look::default(), &mut carry_on).unwrap();
    for pages in [document, in_class("{beamer}", "", &slides, "tex-hostile-beamer")] {
        let text = pages.concat().concat();
        for part in ["</script><b>&amp;", "\\input{nothing} 100% #1", "\\end{frame} ]"] {
            assert_eq!(text.matches(&squeezed(part)).count(), 2, "{part} in {text}");
        }
        assert!(text.contains("[U+8F91]"), "{text}");
    }
}

#[test]
fn cyrillic_and_greek_are_set_in_titles_captions_and_names() {
    let (title, words) = ("Съешь ещё этих мягких булок", "Їжак Ђорђе Ў ά έ ή ΐ Ώ");
    let frame = frame_saying(words);
    let document = compiled(&latex_document(&frame, title, Look::default()), None, "tex-cyrillic");
    let slides = beamer(&[frame], title, Look::default(), &mut carry_on).unwrap();
    for pages in [document, in_class("{beamer}", "", &slides, "tex-cyrillic-beamer")] {
        let text = pages.concat().concat();
        assert!(text.contains(&squeezed(title)) && text.contains("ЇжакЂорђе") && !text.contains("[U+"), "{text}");
        assert!("άέήΐΏ".chars().all(|letter| text.contains(letter)), "{text}");
    }
}

#[test]
fn the_warning_is_of_exactly_the_characters_that_pdflatex_prints_as_codes() {
    let blocks = ['\u{A1}'..='\u{5FF}', '\u{1E00}'..='\u{2300}', '\u{FB00}'..='\u{FB06}'];
    let characters: Vec<char> = blocks.into_iter().flatten().chain("฿〈〉␢␣◦◯♪⟨⟩〈〉逻🙂".chars()).collect();
    let paragraph = |some: &[char]| {
        let caption = frame_saying(&some.iter().flat_map(|&it| [it, ' ']).collect::<String>()).caption;
        latex(&Frame { caption, ..written("1. p").into() }, Look::default())
    };
    let body: String = characters.chunks(300).map(paragraph).collect();
    let text = in_class("{article}", "", &format!("\\raggedright\n{body}"), "tex-every-character").concat().concat();
    let is_warned_of = |character: char| {
        let mut lacking = Lacking::in_latex();
        lacking.add_text(&character.to_string());
        lacking.warning().is_some()
    };
    let is_a_code = |character: char| text.contains(&format!("[U+{:04X}]", u32::from(character)));
    let wrong: Vec<_> = characters.into_iter().filter(|&it| is_warned_of(it) != is_a_code(it)).collect();
    assert_eq!(wrong, []);
}

#[test]
fn the_manuals_examples_compile() {
    let manual = include_str!("../../../../docs/latex.md");
    let examples = manual.split("```latex\n").skip(1).map(|rest| rest.split_once("```").unwrap().0);
    let (slides, others): (Vec<_>, Vec<_>) = examples.partition(|example| example.contains("\\begin{frame}"));
    assert_eq!(in_class("{beamer}", "", &slides.concat(), "tex-manual-slides").len(), 2);
    assert!(in_class("{article}", "", &others.concat(), "tex-manual").concat().contains(&"2.p∧qAss".to_owned()));
}

#[test]
fn a_proof_can_stand_in_a_list_a_table_or_a_box() {
    let proof = "\\begin{ndproof}\\ndopen\\ndline{1}{p}{Ass}\\ndclose\\ndline{2}{p \\to p}{Here}\\end{ndproof}";
    let places = [
        "Before @ after.",
        "\\begin{enumerate}\\item @ \\item Prove it. @\\end{enumerate}",
        "\\begin{center}@\\end{center}",
        "\\begin{tabular}{lp{5cm}}@ & @\\end{tabular}",
        "\\scalebox{0.7}{@} \\fbox{@}",
        "\\[@\\]",
    ];
    let body = places.join("\n\n");
    let text = in_class("{article}", "", &body.replace('@', proof), "tex-places").concat().concat();
    assert_eq!(text.matches("Here").count(), body.matches('@').count());
}

#[test]
fn the_original_planners_macros_work() {
    let body = r"Prove $\sequent{\con{p}{q}}{\qa{x}{Fx}}$.
\begin{NDProof}[jdistance = 5em + 1, ldistance = 1, scopewidth = 0.3, illegalflag = ?]
\NDOneLineAss[2]{3.}{$\dia{r}{\at{a}{\self{x}{p}}}$}
\NDLine{}{}{}
\NDAssStart{4.}{$\equ{p}{\noteq{a}{b}}$}
\NDAssEnd[1]{5.}{$\qe{x}{Fx}$}{3, $\qaop\rulename{I}\illegalflag$}
\IBoxLine{$q$}{1, $=\rulename{E}$}
\IBoxEnd{$r$}{2, $=\rulename{E}$}
\end{NDProof}";
    let lines = in_class("{article}", "[original]", body, "tex-original-macros").concat();
    assert_eq!(lines[0], "Prove(p∧q)⊢∀xFx.");
    assert!(lines.contains(&"5.∃xFx3,∀I?".to_owned()), "{lines:?}");
}

#[test]
fn the_original_planners_exports_compile_unchanged() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let read = |name| std::fs::read_to_string(std::path::Path::new(&corpus).join(format!("original/files/{name}.tex")));
    let body = ["paper-de-morgan", "modal-k", "q-one-plus-one"].map(|name| read(name).unwrap()).concat();
    let lines = in_class("{article}", "", &body, "tex-original").concat();
    for row in ["4.⊥1,5-6,7-8,∨E", "5.s:[r]q6-7,[r]I", "SS0Q3,=E"] {
        assert!(lines.contains(&row.to_owned()), "{row} in {lines:?}");
    }
}
