//! SVG, PNG and PDF.

use std::io::Cursor;
use std::ops::ControlFlow;

use ndp_render::{Background, ExportError, Frame, Look, Paper, Size, pdf, png, svg};
use resvg::usvg::roxmltree;

use crate::samples::{carry_on, chain, de_morgan, written};
use crate::{DE_MORGAN, HOSTILE, every_kind_of_proof, finished, frame_saying, keep, long_formula, pages_of, squeezed};

pub struct Picture {
    pub width: usize,
    pub pixels: Vec<[u8; 4]>,
}

impl Picture {
    pub fn count(&self, colour: [u8; 3]) -> usize {
        self.pixels.iter().filter(|pixel| pixel[..3] == colour && pixel[3] == 255).count()
    }
}

const GOAL: [u8; 3] = [0xe2, 0xf2, 0xe6];
const RESOURCE: [u8; 3] = [0xfb, 0xe7, 0xe4];
pub const BLACK: [u8; 3] = [0x1b, 0x1c, 0x20];

fn drawn(frame: &Frame, size: Size, background: Background, name: &str) -> Picture {
    let file = png(frame, Look::default(), size, background, &mut carry_on).unwrap();
    keep(name, &file);
    let mut reader = ::png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut bytes).unwrap();
    let pixel = |it: &[u8]| [it[0], it[1], it[2], it.get(3).copied().unwrap_or(255)];
    Picture { width: info.width as usize, pixels: bytes.chunks(info.color_type.samples()).map(pixel).collect() }
}

fn pdf_pages(frame: &Frame, title: &str, name: &str) -> Vec<Vec<String>> {
    let file = pdf(frame, title, Look::default(), Paper::A4, &mut carry_on).unwrap();
    keep(name, &file);
    pages_of(&file)
}

#[test]
fn svg_is_outlines_and_the_font_has_every_one() {
    for (name, proof) in every_kind_of_proof() {
        let file = svg(&proof.into(), "", Look::default(), Background::White).unwrap();
        let tree = roxmltree::Document::parse(&file).unwrap();
        assert!(tree.descendants().any(|node| node.has_tag_name("use")), "{name}");
        assert!(
            !tree.descendants().any(|node| node.has_tag_name("text") || node.attribute("id") == Some("g0")),
            "{name}"
        );
    }
}

#[test]
fn users_words_stay_text_in_svg() {
    let file =
        svg(&frame_saying(HOSTILE), &format!("{HOSTILE}\u{0}\u{FFFF}"), Look::default(), Background::White).unwrap();
    let tree = roxmltree::Document::parse(&file).unwrap();
    let text_of = |tag| tree.descendants().find(|node| node.has_tag_name(tag)).unwrap().text().unwrap();
    assert_eq!(text_of("title").trim_end(), HOSTILE);
    assert_eq!(text_of("desc").matches(HOSTILE).count(), 3);
}

#[test]
fn png_has_the_width_and_background_asked_for() {
    let frame = finished(de_morgan());
    let white = drawn(&frame, Size::Width(528), Background::White, "de-morgan.png");
    assert_eq!((white.width, white.pixels[0]), (528, [255; 4]));
    assert!(white.count(BLACK) > 1000 && white.count(GOAL) == 0);
    let [single, double] = [1.0, 2.0].map(|by| drawn(&frame, Size::Scale(by), Background::Transparent, "clear.png"));
    assert!(double.width.abs_diff(2 * single.width) <= 1 && double.pixels[0][3] == 0 && double.count(BLACK) > 1000);
}

#[test]
fn a_step_shows_its_goal_and_resource_and_a_wrong_row_is_marked() {
    let step = drawn(&de_morgan()[2], Size::Scale(1.5), Background::White, "step.png");
    assert!(step.count(GOAL) > 5000 && step.count(RESOURCE) > 5000);
    let mut wrong = Frame::from(written("1. p   Prem\n2. q   1"));
    wrong.flawed_rows.push(wrong.proof.rows[1].id);
    assert_eq!(pdf_pages(&wrong, "", "wrong.pdf"), [["1.pPrem", "2.q1Wrong"]]);
}

#[test]
fn a_png_drawn_in_bands_is_the_whole_picture() {
    // Every row is the same and a whole number of pixels high, so each must come out the same.
    let mut proof = written("1. p   Prem");
    proof.rows = vec![proof.rows[0].clone(); 140];
    let picture = drawn(&proof.into(), Size::Scale(20.0 / 24.0), Background::White, "bands.png");
    let rows: Vec<_> = picture.pixels[12 * picture.width..].chunks_exact(31 * picture.width).collect();
    assert_eq!(rows.len(), 140);
    assert!(rows[0].iter().any(|pixel| pixel[0] < 100));
    let is_close = |(one, other): (&[u8; 4], &[u8; 4])| one[0].abs_diff(other[0]) < 64;
    assert!(rows.iter().all(|row| row.iter().zip(rows[0]).all(is_close)));
}

#[test]
fn impossible_sizes_are_refused() {
    let attempt = |size| png(&finished(de_morgan()), Look::default(), size, Background::White, &mut carry_on);
    for size in [Size::Width(11_000), Size::Width(u32::MAX), Size::Scale(f32::INFINITY)] {
        assert!(attempt(size).unwrap_err().to_string().contains("limit of 100 megapixels"));
    }
    for size in [Size::Width(0), Size::Scale(-1.0), Size::Scale(f32::NAN)] {
        assert_eq!(attempt(size), Err(ExportError::BadSize));
    }
    assert!(attempt(Size::Width(1)).is_ok());
}

#[test]
fn pdf_text_is_ordinary_letters() {
    let pages = pdf_pages(&finished(de_morgan()), "De Morgan", "de-morgan.pdf");
    assert_eq!((pages.len(), pages[0][0].as_str()), (1, "DeMorgan"));
    assert_eq!(pages[0][1..], DE_MORGAN);
    let modal = written("1. s: □◇R(a1,b'')   Prem");
    assert_eq!(pdf_pages(&modal.into(), "", "modal.pdf"), [["1.s:□◇R(a1,b'')Prem"]]);
    let said = pdf_pages(&frame_saying("Ax"), &format!("{HOSTILE} Gödel 逻辑"), "hostile.pdf").concat().concat();
    assert!(said.starts_with(&squeezed(&format!("{HOSTILE} Gödel"))) && !said.contains('辑'), "{said}");
}

#[test]
fn a_long_pdf_breaks_over_pages_and_loses_no_row() {
    let frame = finished(chain(120));
    let pages = pdf_pages(&frame, "", "long.pdf");
    assert_eq!(pages.len(), 4);
    let rows = pages.iter().enumerate().flat_map(|(at, page)| {
        assert_eq!(page.last(), Some(&format!("{}of4", at + 1)));
        &page[..page.len() - 1]
    });
    let numbers: Vec<_> = rows.map(|row| row.split('.').next().unwrap().parse().ok()).collect();
    assert_eq!(numbers, frame.proof.rows.iter().map(|row| row.number).collect::<Vec<_>>());
    let wide = pdf_pages(&long_formula().into(), "", "wide.pdf").concat().concat();
    assert_eq!(wide.matches("R(a,f(b))").count(), 22);
}

#[test]
fn stills_can_be_cancelled() {
    let (frame, stop) = (finished(de_morgan()), &mut |_, _| ControlFlow::Break(()));
    assert_eq!(pdf(&frame, "", Look::default(), Paper::Letter, stop), Err(ExportError::Cancelled));
    assert_eq!(png(&frame, Look::default(), Size::default(), Background::White, stop), Err(ExportError::Cancelled));
}
