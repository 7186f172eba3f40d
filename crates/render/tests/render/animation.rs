//! The GIF, and what can be told of the web page without a browser. `tests/export-html.test.ts` plays it in one.

use std::ops::ControlFlow;

use ndp_render::{Canvas, ExportError, Frame, GifOptions, Look, MAX_FRAMES, Size, beamer, gif, html};

use crate::pictures::{BLACK, Picture};
use crate::samples::{carry_on, chain, de_morgan};
use crate::{HOSTILE, frame_saying, keep};

const GREEN: [u8; 3] = [0x12, 0x68, 0x3a];
const RED: [u8; 3] = [0xa4, 0x24, 0x24];
const BLUE: [u8; 3] = [0x1f, 0x4b, 0xb4];

/// Whether a row is outlined: no letter has a stroke so long.
fn is_outlined(picture: &Picture, colour: [u8; 3]) -> bool {
    picture.pixels.chunk_by(|one, next| one == next).any(|run| run.len() > 100 && run[0][..3] == colour)
}

struct Shown {
    picture: Picture,
    hundredths: u16,
    stored_pixels: usize,
}

fn made(frames: &[Frame], title: &str, options: GifOptions) -> Result<Vec<u8>, ExportError> {
    gif(frames, title, Look::default(), options, &mut carry_on)
}

/// What a viewer shows, picture by picture.
fn played(file: &[u8]) -> Vec<Shown> {
    let mut options = ::gif::DecodeOptions::new();
    options.set_color_output(::gif::ColorOutput::RGBA);
    options.check_frame_consistency(true);
    let mut decoder = options.read_info(file).unwrap();
    let width = usize::from(decoder.width());
    let mut pixels = vec![[0; 4]; width * usize::from(decoder.height())];
    let mut shown = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        assert_eq!(frame.dispose, ::gif::DisposalMethod::Keep);
        let [left, top, across] = [frame.left, frame.top, frame.width].map(usize::from);
        let mut stored_pixels = 0;
        for (at, pixel) in frame.buffer.as_chunks::<4>().0.iter().enumerate().filter(|(_, pixel)| pixel[3] > 0) {
            pixels[(top + at / across) * width + left + at % across] = *pixel;
            stored_pixels += 1;
        }
        shown.push(Shown {
            picture: Picture { width, pixels: pixels.clone() },
            hundredths: frame.delay,
            stored_pixels,
        });
    }
    assert_eq!(decoder.repeat(), ::gif::Repeat::Infinite);
    shown
}

#[test]
fn each_step_shows_its_aim_and_then_its_result() {
    let file = made(&de_morgan(), "", GifOptions { size: Size::Width(528), ..GifOptions::default() }).unwrap();
    keep("de-morgan.gif", &file);
    assert!(file.len() < 37_872, "{} bytes is more than the original planner's", file.len());
    let shown = played(&file);
    assert_eq!((shown.len(), shown[0].picture.width), (14, 528));
    let which = |test: fn(&Picture) -> bool| {
        shown.iter().map(|it| if test(&it.picture) { 'x' } else { '-' }).collect::<String>()
    };
    assert_eq!(which(|it| is_outlined(it, GREEN)), "-xxxxxxxxxxxx-");
    assert_eq!(which(|it| is_outlined(it, RED)), "---xxxxxxxxxx-");
    // The two ∧E steps add no row.
    assert_eq!(which(|it| it.count(BLUE) > 0), "--x-x-x---x---");
    assert!(shown[1..].iter().all(|it| it.stored_pixels < shown[0].stored_pixels / 2));
    assert!(shown[13].picture.count(BLACK) > 2 * shown[0].picture.count(BLACK) / 3);
}

#[test]
fn changes_leave_nothing_behind() {
    let mut frames = de_morgan();
    frames[0].caption.clear();
    frames.push(frames[0].clone());
    let shown = played(&made(&frames, "A dead end", GifOptions::default()).unwrap());
    assert!(shown[0].picture.pixels == shown.last().unwrap().picture.pixels);
    assert!(shown[0].picture.pixels != shown[2].picture.pixels);
}

#[test]
fn speed_scales_every_delay_but_the_hold() {
    let delays = |speed| {
        let options = GifOptions { speed, hold_seconds: 7.0, size: Size::Width(60), ..GifOptions::default() };
        played(&made(&de_morgan(), "", options).unwrap()).iter().map(|it| it.hundredths).collect::<Vec<_>>()
    };
    let (normal, double) = (delays(1.0), delays(2.0));
    assert_eq!((normal[13], double[13]), (700, 700));
    assert!(normal.iter().zip(&double).take(13).all(|(normal, double)| normal.abs_diff(2 * double) <= 1));
    assert_eq!(made(&de_morgan(), "", GifOptions { speed: 0.0, ..GifOptions::default() }), Err(ExportError::BadSpeed));
}

#[test]
fn a_wide_canvas_is_16_by_9_and_keeps_the_goal_in_view() {
    let wide = GifOptions { canvas: Canvas::Wide, ..GifOptions::default() };
    let file = made(&de_morgan(), "De Morgan: cases first", wide).unwrap();
    keep("wide.gif", &file);
    let decoder = ::gif::Decoder::new(file.as_slice()).unwrap();
    assert_eq!((decoder.width(), decoder.height()), (1280, 720));

    let file = made(&chain(40), "A chain", GifOptions { size: Size::Width(480), ..wide }).unwrap();
    keep("scrolling.gif", &file);
    let shown = played(&file);
    assert!(shown[1..shown.len() - 1].iter().all(|it| is_outlined(&it.picture, GREEN)));
}

#[test]
fn animations_report_progress_and_can_be_cancelled_at_any_point() {
    type Writer = fn(&[Frame], ndp_render::Progress<'_>) -> Option<ExportError>;
    const SMALL: GifOptions =
        GifOptions { size: Size::Width(40), canvas: Canvas::Tight, speed: 1.0, hold_seconds: 1.0 };
    let writers: [Writer; 3] = [
        |frames, progress| gif(frames, "", Look::default(), SMALL, progress).err(),
        |frames, progress| html(frames, "", Look::default(), progress).err(),
        |frames, progress| beamer(frames, "", Look::default(), progress).err(),
    ];
    let frames = de_morgan();
    for write in writers {
        let mut reports = Vec::new();
        let mut note = |done, total| {
            reports.push((done, total));
            ControlFlow::Continue(())
        };
        assert_eq!(write(&frames, &mut note), None);
        let total = reports[0].1;
        assert_eq!(reports, (0..=total).map(|done| (done, total)).collect::<Vec<_>>());
        for stop in [0, total / 2, total] {
            let mut progress = |done, _| if done == stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
            assert_eq!(write(&frames, &mut progress), Some(ExportError::Cancelled));
        }
        assert_eq!(write(&[], &mut carry_on), Some(ExportError::NoFrames));
        assert_eq!(write(&vec![Frame::default(); MAX_FRAMES + 1], &mut carry_on), Some(ExportError::TooManyFrames));
    }
}

#[test]
fn users_words_stay_text_in_the_page() {
    keep("de-morgan.html", html(&de_morgan(), "De Morgan: cases first", Look::default(), &mut carry_on).unwrap());
    let page = html(&[frame_saying(HOSTILE)], HOSTILE, Look::default(), &mut carry_on).unwrap();
    assert_eq!((page.matches("</script>").count(), page.matches("<b>").count()), (2, 0));
    let data = page.split_once("id=\"data\">").unwrap().1.split_once("</script>").unwrap().0;
    let data: serde_json::Value = serde_json::from_str(data).unwrap();
    assert_eq!(data["steps"][0]["caption"][0], HOSTILE);
    assert_eq!(data["rows"][0]["number"], HOSTILE);
}
