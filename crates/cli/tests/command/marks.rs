//! `ndp marks`, on zips as the learning platforms lay them out.

use ndp::marking::{gather_all, pack};
use serde_json::json;

use super::*;

const SET: &str = "# Problem set 4\ndue: 2027-03-19 17:00\npoints: 2\n[A1] p ∧ q ⊢ r → p\n[A2] decide: A → B, ¬A ⊢ ¬B\n\
                   points: 1\nkey: D(x): x is a dog; B(x): x barks\n[A3] symbolise: Only dogs bark.\nanswer: ∀x(B(x) → D(x))\n";
const MODEL: &str = "[A2]\nA: false\nB: true\n";
const TYPED: &str = "<p>[A1]<br>1. p &amp; q &nbsp; Prem<br>\u{A0} \u{A0} | 2. r Ass<br>| 3. p 1, &amp;E<br>4. r -&gt; p 2-3, &rarr;I</p>\n\
                     <p>[a3] &not;&exist;x(B(x) &and; &not;D(x))</p>";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("set.txt", SET);
    desk
}

fn page(head: &str, body: &str) -> Vec<u8> {
    format!("<!DOCTYPE html><html><head><meta charset=\"UTF-8\">{head}</head><body>{body}</body></html>").into()
}

/// With an answer to A2, and a proof of A1 that has been set aside.
fn hand_in(name: &str, time: &str) -> Vec<u8> {
    let signature = json!({ "name": name, "time": time }).to_string();
    let proof = "1. p ∧ q Prem\n| 2. r Ass\n| 3. p 1, ∧E\n4. r → p 2-3, →I\n";
    pack([("exercises.ndx", SET), (".student.json", &signature), ("A2.txt", MODEL), ("set aside/1.ndp", proof)])
        .unwrap()
}

/// Each student as "name (id) total flags notes".
#[track_caller]
fn marked(desk: &Desk, files: &[(&str, Vec<u8>)], more: &[&str]) -> Vec<String> {
    desk.write("all.zip", pack(files.iter().cloned()).unwrap());
    let answer = desk.json(0, &[&["marks", "set.txt", "all.zip"], more].concat());
    let row = |it: &Value| {
        let is_late = it["exercises"].to_string().contains("\"late\"");
        let notes: Vec<&str> = it["notes"].as_array().unwrap().iter().map(|note| note.as_str().unwrap()).collect();
        let (name, id) = (it["name"].as_str().unwrap(), it["id"].as_str().unwrap_or_default());
        format!("{name} ({id}) {}{} {}", it["total"], if is_late { " late" } else { "" }, notes.join(" "))
            .trim_end()
            .to_owned()
    };
    answer["students"].as_array().unwrap().iter().map(row).collect()
}

fn names_in(desk: &Desk, zip: &str) -> Vec<String> {
    let listed = Command::new("zip")
        .args(["-sf", zip])
        .env("LC_ALL", "C.UTF-8")
        .current_dir(desk.0.path())
        .output()
        .unwrap()
        .stdout;
    String::from_utf8(listed).unwrap().lines().filter_map(|line| line.strip_prefix("  ")).map(str::to_owned).collect()
}

fn moodle() -> Vec<(&'static str, Vec<u8>)> {
    vec![
        ("Student One_4101_assignsubmission_onlinetext/onlinetext.html", page("", TYPED)),
        ("Student One_4101_assignsubmission_file/sub/hw_1_2_final.txt", MODEL.into()),
        ("Student Two_4102_assignsubmission_file_/mine.zip", hand_in("Someone Else", "2027-03-19 12:00")),
        ("Student Three_4103_assignsubmission_file_scan.pdf", b"%PDF-1.7 and so on".into()),
        ("Student Four_4104_assignsubmission_file/week.ndx", SET.into()),
    ]
}

#[test]
fn every_student_has_every_exercise() {
    let desk = desk();
    desk.write("Ada.txt", "[A2]\nA: true\nB: true\n[A9]\nwhat?\n");
    let mut answer = desk.json(0, &["marks", "set.txt", "Ada.txt"]);
    assert_eq!(answer["alike"], json!([]));
    let ada = answer["students"][0].take();
    let cells =
        ["A1", "A2", "A3"].map(|name| ["status", "points", "flags"].map(|field| ada["exercises"][name][field].clone()));
    assert_eq!(json!(cells), json!([["missing", 0, []], ["wrong", 0, []], ["missing", 0, []]]));
    assert_eq!(
        json!([ada["name"], ada["id"], ada["notes"]]),
        json!(["Ada", null, ["There is an answer to “A9”, which is not in the set."]])
    );
}

#[test]
fn moodles_zip_is_marked_and_its_worksheet_and_feedback_go_back() {
    let desk = desk();
    let worksheet = "\u{FEFF}Identifier,\"Full name\",Grade,\"Maximum grade\",\"Last modified (submission)\",\"Online text\",\"Last modified (grade)\",\"Feedback comments\"\n\
                     \"Participant 4101\",\"Student One\",,5.00,\"Friday, 19 March 2027, 4:05 PM\",=1+1,-,\n\
                     \"Participant 4102\",\"Student Two\",1.50,5.00,\"Friday, 19 March 2027, 5:20 PM\",,-,\"Seen, \"\"A2\"\".\"\n\
                     \"Participant 4105\",\"Student Five\",,5.00,-,,-,\n";
    desk.write("sheet.csv", worksheet);
    let rows = marked(&desk, &moodle(), &["--worksheet", "sheet.csv", "-o", "up.csv", "--feedback", "back.zip"]);
    assert_eq!(
        rows,
        [
            "Student Five (4105) 0",
            "Student Four (4104) 0 The set itself was sent, with no answers in it.",
            "Student One (4101) 5",
            "Student Three (4103) 0 “scan.pdf” was not marked. This file is a PDF, not a saved proof or plain text.",
            "Student Two (4102) 2 late",
        ]
    );
    assert_eq!(
        desk.read("up.csv").lines().skip(1).collect::<Vec<_>>(),
        [
            "Participant 4101,Student One,5.00,5.00,\"Friday, 19 March 2027, 4:05 PM\",'=1+1,-,",
            "Participant 4102,Student Two,2.00,5.00,\"Friday, 19 March 2027, 5:20 PM\",,-,\"Seen, \"\"A2\"\".\"",
            "Participant 4105,Student Five,,5.00,-,,-,",
        ]
    );
    assert!(names_in(&desk, "back.zip").contains(&"Student One_4101_assignsubmission_file_/report.html".to_owned()));
    let warnings = desk.run(&["marks", "set.txt", "all.zip", "--worksheet", "sheet.csv", "-o", "up.csv"]).out;
    assert!(
        warnings.contains("replaced: Student Two")
            && warnings.contains("no grade for them: Student Four; Student Three"),
        "{warnings}"
    );
}

#[test]
fn a_worksheet_in_another_language_or_for_groups_is_filled_too() {
    let desk = desk();
    for (worksheet, folder, filled) in [
        (
            "ID;Vollständiger Name;Bewertung;Bestwertung\nTeilnehmer/in4101;Eins;;5,00\n",
            "Eins_4101",
            "Teilnehmer/in4101;Eins;2.00;5,00",
        ),
        (
            "Identifier,Full name,Group,Grade,Maximum grade\nParticipant 1,Ann,Team A,,5.00\nParticipant 77,Bo,Team B,,5.00\n",
            "Team A_77",
            "Participant 1,Ann,Team A,2.00,5.00\r\nParticipant 77,Bo,Team B,,5.00",
        ),
    ] {
        desk.write("sheet.csv", worksheet);
        marked(
            &desk,
            &[(&format!("{folder}_assignsubmission_file/a.txt"), MODEL.into())],
            &["--worksheet", "sheet.csv", "-o", "up.csv"],
        );
        assert_eq!(desk.read("up.csv").split_once("\r\n").unwrap().1.trim_end(), filled);
    }
}

#[test]
fn canvass_zip_is_marked_and_one_column_of_its_gradebook_is_filled() {
    let desk = desk();
    let files = [
        ("onestudent_5101_880011_Student One - Set.zip", hand_in("Student One", "2027-03-20 12:00")),
        (
            "twostudent_LATE_5102_text.html",
            page(
                "<title>Problem set 4: Student Two</title>",
                &format!("<h1>Problem set 4: Student Two</h1><div>{TYPED}</div>"),
            ),
        ),
        ("threestudent_5103_880013_my_answers-1.txt", MODEL.into()),
        ("anon_x7Kq2_880014_a.txt", MODEL.into()),
    ];
    let expected =
        ["Anonymous x7Kq2 (x7Kq2) 2", "Student One (5101) 2", "Student Two (5102) 3 late", "threestudent (5103) 2"];
    assert_eq!(marked(&desk, &files, &["--feedback", "back.zip"]), expected);
    assert_eq!(names_in(&desk, "back.zip"), [files[3].0, files[0].0, "to send by hand/Student Two.html", files[2].0]);

    let gradebook = "Student,ID,Section,Old (9003),Problem set 4 (9004),Final Score\n    Points Possible,,,10.00,5.00,(read only)\n\
                     \"One, Student\",5101,Logic,8.00,,80\n\"Three, Student\",5103,Logic,,EX,\n\"Five, Student\",5105,Logic,7.00,4.00,\n";
    desk.write("canvas.csv", gradebook);
    marked(&desk, &files, &["--worksheet", "canvas.csv", "-o", "up.csv"]);
    assert_eq!(
        desk.read("up.csv"),
        format!("\u{FEFF}{}", gradebook.replace("8.00,,", "8.00,2.00,").replace('\n', "\r\n"))
    );
    desk.write("canvas.csv", gradebook.replace("Problem set 4", "Homework"));
    let call = ["marks", "set.txt", "all.zip", "--worksheet", "canvas.csv", "-o", "up.csv"];
    desk.assert_fails(2, &call, "--column");
    desk.json(0, &[&call[..], &["--column", "9004"]].concat());
}

#[test]
fn blackboards_receipts_are_not_answers_and_the_last_attempt_counts() {
    let receipt = |name: &str, typed: &str| {
        format!("Name: {name}\nAssignment: Set_4\n\nSubmission Field:\n{typed}\n\nComments:\n[A3] is hard.\n\nFiles:\n\tFilename: a\n").into_bytes()
    };
    let nothing = "There is no student submission text data for this assignment.";
    let files = [
        ("Set_4_e_two_attempt_2027-03-19-16-05-09.txt", receipt("Étudiante Deux (e_two)", nothing)),
        ("Set_4_e_two_attempt_2027-03-19-16-05-09_my_answers.txt", "[A2]\nA: true\nB: true\n[A3] Ax(Bx -> Dx)".into()),
        ("Set_4_e_two_attempt_2027-03-19-17-00-01.txt", receipt("Étudiante Deux (e_two)", nothing)),
        ("Set_4_e_two_attempt_2027-03-19-17-00-01_again.txt", MODEL.into()),
        ("Set_4_sone_attempt_2027-03-18-09-00-00.txt", receipt("Student One (sone)", TYPED)),
        ("Set_4_none_attempt_2027-03-18-09-00-00.txt", receipt("No Work (none)", nothing)),
    ];
    assert_eq!(
        marked(&desk(), &files, &[]),
        ["No Work (none) 0 No answer was sent.", "Student One (sone) 3", "Étudiante Deux (e_two) 3 late"]
    );
}

#[test]
fn brightspaces_folders_are_marked_and_feedback_goes_to_the_latest() {
    let (desk, latest) = (desk(), "397063-2557369 - Student One - Mar 19, 2027 405 PM");
    let files = [
        ("index.html", page("", "<table></table>")),
        ("397063-2557369 - Student One - Mar 9, 2027 1105 AM/a.txt", "[A2]\nA: true\nB: true".into()),
        (&format!("{latest}/a.txt"), MODEL.into()),
        (
            "397064-2557369 - 0012 - Student Two - Mar 19, 2027 520 PM - Two - Set.zip",
            hand_in("Two", "2027-03-01 12:00"),
        ),
    ];
    assert_eq!(
        marked(&desk, &files, &["--feedback", "back.zip"]),
        ["Student One (397063) 2", "Student Two (397064) 2 late"]
    );
    assert_eq!(names_in(&desk, "back.zip")[0], format!("{latest}/report.html"));
}

#[test]
fn with_no_platform_a_student_goes_by_her_signature_her_folder_or_her_file() {
    let files = [
        ("week_1_2_x/Set answers.zip", hand_in("Ada", "2027-03-19 17:01")),
        ("week_1_2_x/Set answers (1).zip", hand_in("Bo", "2027-03-19 17:00")),
        ("week_1_2_x/Cy/A2.txt", "A: false\nB: true".into()),
        ("week_1_2_x/Di.txt", MODEL.into()),
        ("week_1_2_x/Ed.txt", "Sorry, no time.".into()),
    ];
    let unnamed = "Ed () 0 “Ed.txt” was not marked. Nothing in it stands under the name of an exercise, such as [A1].";
    assert_eq!(marked(&desk(), &files, &[]), ["Ada () 2 late", "Bo () 2", "Cy () 2", "Di () 2", unnamed]);
}

#[test]
fn an_editors_numbered_list_gives_the_number_that_it_swallowed() {
    let list = "<p>[A1]</p>\n<ol>\n<li>p &amp; q   Prem</li>\n<li>\u{A0} | 2. r Ass</li>\n<li>| p 1, &amp;E</li>\n<li>4. r -&gt; p 2-3, -&gt;I</li>\n\
                <li>[A2]</li><li>A: false</li><li>B: true</li></ol><script>[A3]</script>";
    assert_eq!(
        marked(&desk(), &[("Participant_7_assignsubmission_onlinetext/t.html", page("", list))], &[]),
        ["Participant (7) 4"]
    );
}

#[test]
fn no_text_of_a_students_becomes_a_formula_or_markup() {
    let (desk, name) = (desk(), "=cmd|<img src=x>");
    let files = [("a.zip", hand_in(name, "2027-01-01")), ("+b.txt", "[A3]\n<script>alert(1)</script>".into())];
    marked(&desk, &files, &["-o", "marks.csv", "--feedback", "back.zip"]);
    assert_eq!(
        desk.read("marks.csv"),
        "\u{FEFF}Student,ID,Notes,A1,A2,A3,Total\r\n'+b,,,0,0,0,0\r\n'=cmd|<img src=x>,,,0,2,0,2\r\n"
    );
    assert_eq!(gather_all("back.zip", desk.bytes("back.zip")).len(), 2);
    let reports = String::from_utf8(
        Command::new("unzip").args(["-p", "back.zip"]).current_dir(desk.0.path()).output().unwrap().stdout,
    )
    .unwrap();
    assert!(
        reports.contains("&lt;script&gt;")
            && reports.contains("&lt;img")
            && !reports.contains("<script")
            && !reports.contains("<img")
    );
}

#[test]
fn a_wrong_call_writes_nothing() {
    let desk = desk();
    desk.write("a.txt", MODEL);
    desk.write("list.csv", "name,mark\nAda,1\n");
    desk.assert_fails(2, &["marks", "set.txt", "none.zip", "-o", "out.csv"], "no such file");
    desk.assert_fails(2, &["marks", "set.txt", "a.txt", "-o", "out.pdf"], ".xlsx or .csv");
    desk.assert_fails(
        2,
        &["marks", "set.txt", "a.txt", "--worksheet", "list.csv", "-o", "out.csv"],
        "neither Moodle's",
    );
    desk.assert_fails(2, &["marks", "set.txt", "a.txt", "--feedback", "a.txt"], "one of the files to be read");
    assert!(!desk.path("out.csv").exists() && desk.read("a.txt") == MODEL);
}

#[test]
fn a_package_needs_the_built_app_and_carries_the_answers_that_it_scores_by() {
    let desk = Desk::new();
    desk.write("set.txt", format!("coach: off\n{SET}"));
    let call = ["sheet", "set.txt", "-o", "set.zip", "--scorm", "--app", "web"];
    desk.assert_fails(2, &call, "not the built web app");
    for name in ["index.html", "service-worker.js", "assets/a.wasm"] {
        desk.write(&format!("web/{name}"), "<head></head>");
    }
    desk.json(0, &call);
    assert_eq!(names_in(&desk, "set.zip"), ["imsmanifest.xml", "assets/a.wasm", "index.html", "exercises.ndx"]);
    let set = ndp::marking::set_in(&desk.bytes("set.zip")).unwrap();
    assert!(set.exercises()[2].draft().answers.len() == 1 && !set.to_text().contains("D(x))"));
}

#[test]
fn students_are_not_run_together_by_the_names_of_their_files() {
    let desk = desk();
    let files = ["li.wang/a.txt", "li.chen/a.txt", "group/bo/a.txt", "group/cy/a.txt"].map(|name| (name, MODEL.into()));
    assert_eq!(marked(&desk, &files, &[]), ["group/bo () 2", "group/cy () 2", "li.chen () 2", "li.wang () 2"]);

    desk.write("cy.zip", pack([("answers.txt", "[A3] Ax(Bx -> Dx)")]).unwrap());
    assert_eq!(marked(&desk, &[("answers.txt", MODEL.into())], &["cy.zip"]), ["all/answers () 2", "cy/answers () 1"]);

    let signed = |time: &str, answer: &str| {
        let signature = json!({ "name": "Wei", "time": time }).to_string();
        pack([(".student.json", signature.as_str()), ("A2.txt", answer)]).unwrap()
    };
    let files = [("a.zip", signed("2027-03-01 10:00", MODEL)), ("b.zip", signed("2027-03-01 11:00", "[A2] A: true"))];
    let noted = "Wei () 0 Several hand-ins have this name, and the latest answers are marked.";
    assert_eq!(marked(&desk, &files, &[]), [noted]);
}

#[test]
fn odd_names_on_a_platform_still_give_each_student_her_row() {
    let files = [
        ". Suharto_1_assignsubmission_file/a.txt",
        "Bo_2_assignsubmission_file/a.nds",
        "cy_503_880013_my_scan_2027-03-19-16-05-09.txt",
        "lab_1_504_880014_a.txt",
    ];
    assert_eq!(
        marked(&desk(), &files.map(|name| (name, MODEL.into())), &[]),
        [". Suharto (1) 2", "Bo (2) 0 No answer was sent.", "cy (503) 2", "lab_1 (504) 2"]
    );
}

#[test]
fn a_group_is_found_in_a_worksheet_of_any_language() {
    let desk = desk();
    desk.write(
        "g.csv",
        "ID,Name,Gruppe,Bewertung,Bestwertung\nTeilnehmer/in1,Ann,G 1.11,,5.00\nTeilnehmer/in77,Bo,G 11.1,,5.00\n \n",
    );
    let files = [
        ("G 1.11_77_assignsubmission_file/a.txt", MODEL.into()),
        ("G 11.1_78_assignsubmission_file/a.txt", "[A3] Ax(Bx -> Dx)".into()),
    ];
    marked(&desk, &files, &["--worksheet", "g.csv", "-o", "up.csv"]);
    assert!(desk.read("up.csv").ends_with("Ann,G 1.11,2.00,5.00\r\nTeilnehmer/in77,Bo,G 11.1,1.00,5.00\r\n"));
}

#[test]
fn typed_answers_keep_their_lines() {
    let desk = Desk::new();
    desk.write("set.txt", "decide: P ⊢ Q\ndecide: P ∨ Q ⊢ Q\ntable: ¬P\nsymbolise: Either.\nanswer: P ∨ Q\n");
    let row = |cells: [&str; 2]| format!("<tr>{}</tr>", cells.map(|it| format!("<td>\n<p>{it}</p>\n</td>")).concat());
    let table = format!("<p>[3]</p><table>{}</table>", [["P", "~P"], ["T", "F"], ["F", "T"]].map(row).concat());
    let receipt = "Name: Bo (bo)\n\nSubmission Field:\n[1]\nP: true\nQ: false\n[2] P: true, Q: false\n[4] symbolise: Either.\n[PvQ]\n\n\
                   Comments:\nNone.\n\nFiles:\n";
    let files = [
        ("Set_bo_attempt_2027-03-19-16-05-09.txt", receipt.into()),
        ("Set_bo_attempt_2027-03-19-16-05-09_a.html", page("", &table)),
    ];
    assert_eq!(marked(&desk, &files, &[]), ["Bo (bo) 4"]);
}

#[test]
fn the_lecturer_is_told_of_a_borrowed_hand_in_a_mailed_one_and_one_for_another_set() {
    let (desk, ada) = (desk(), hand_in("Ada", "2027-03-01 12:00"));
    desk.write("Cy.txt", "[A3] Ax(Bx -> Dx)");
    let files = [
        ("Ada_1_assignsubmission_file/a.zip", ada.clone()),
        ("Bo_2_assignsubmission_file/a.zip", ada),
        ("Cy_3_assignsubmission_file/a.txt", MODEL.into()),
        (
            "Di_4_assignsubmission_file/a.zip",
            pack([("exercises.ndx", "# Set 3\nrefute: p"), ("1.txt", "[1]\np: false")]).unwrap(),
        ),
    ];
    assert_eq!(
        marked(&desk, &files, &["Cy.txt"]),
        [
            "Ada (1) 2 The hand-in has the same name in it as the one that Bo sent.",
            "Bo (2) 2 The hand-in has the same name in it as the one that Ada sent.",
            "Cy (3) 3 Work with her name that did not come from the platform has been added.",
            "Di (4) 0 The hand-in is for a set with another title, “Set 3”.",
        ]
    );
    desk.write("theirs.ndx", format!("{SET}# for: students\n"));
    assert!(desk.json(0, &["marks", "theirs.ndx", "Cy.txt"])["warnings"].to_string().contains("students' copy"));
}
