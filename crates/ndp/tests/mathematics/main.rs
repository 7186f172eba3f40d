//! Theories, calculations, English and trees, as the page uses them.

mod prose;
mod theories;

use ndp::Session;
use ndp::api::{Editor, Level, Reply, Request, Screen, Text};

/// A student at the editor.
struct Desk {
    session: Session,
}

/// Without the italics and the spacing of the bundled font.
fn bare(text: &Text) -> String {
    squeezed(&text.spans.iter().map(|span| span.text.as_str()).collect::<String>())
}

fn squeezed(text: &str) -> String {
    let upright = |it: char| match u32::from(it) {
        0x210E => 'h',
        code @ 0x1D434..=0x1D44D => char::from(b'A' + (code - 0x1D434) as u8),
        code @ 0x1D44E..=0x1D467 => char::from(b'a' + (code - 0x1D44E) as u8),
        _ => it,
    };
    text.chars().filter(|it| !it.is_whitespace()).map(upright).collect::<String>().replace('⋅', "·")
}

impl Desk {
    fn at(system: &str, sequent: &str, level: Level) -> Self {
        let mut desk = Self { session: Session::default() };
        desk.send(Request::New { sequent: sequent.into(), system: system.into() });
        desk.send(Request::SetLevel { level });
        desk
    }

    #[track_caller]
    fn send(&mut self, request: Request) -> Reply {
        match self.session.handle(request.clone()) {
            Reply::Refused { message, .. } => panic!("{request:?} is refused: {}", message.spoken),
            reply => reply,
        }
    }

    fn editor(&self) -> Box<Editor> {
        let Screen::Editor(editor) = self.session.screen() else { panic!("no proof is open") };
        editor
    }

    #[track_caller]
    fn take(&mut self, name: &str) {
        let offer = self.editor().offers.into_iter().find(|offer| bare(&offer.name) == name);
        let offer = offer.unwrap_or_else(|| panic!("{name} is not on offer in\n{}", self.english()));
        self.send(Request::Choose { offer: offer.key });
    }

    /// Chooses the one sentence that starts so.
    #[track_caller]
    fn say(&mut self, start: &str) {
        let offers = self.editor().offers;
        let mut fitting = offers.iter().filter(|offer| offer.key.starts_with(start));
        let keys: Vec<&String> = offers.iter().map(|offer| &offer.key).collect();
        let (Some(offer), None) = (fitting.next(), fitting.next()) else {
            panic!("“{start}” is not just one of {keys:#?}\n{}", self.english())
        };
        self.send(Request::Choose { offer: offer.key.clone() });
    }

    /// Taps a part of an end of the open chain, and then what it is to become.
    #[track_caller]
    fn rewrite(&mut self, end: usize, from: &str, to: &str) {
        let calculation = self.editor().calculation.expect("a chain is open");
        let tappable =
            calculation.ends[end].iter().flat_map(|piece| &piece.choices).map(|&at| &calculation.choices[at]);
        let pairs: Vec<_> = tappable.map(|it| ((bare(&it.from), bare(&it.to)), it.key.clone())).collect();
        let found = pairs.iter().find(|(pair, _)| *pair == (squeezed(from), squeezed(to)));
        let offer = found.unwrap_or_else(|| panic!("{from} cannot become {to}: {pairs:#?}")).1.clone();
        self.send(Request::Choose { offer });
    }

    fn english(&self) -> String {
        let options = serde_json::from_str(r#"{"format": "md"}"#).unwrap();
        let document = self.session.document().unwrap();
        String::from_utf8(document.export(&options, &mut |_, _| std::ops::ControlFlow::Continue(())).unwrap()).unwrap()
    }
}
