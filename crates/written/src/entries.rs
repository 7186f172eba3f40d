//! Reading each line's formula and justification, in one language.

use ndp_kernel::{BoxKind, Content, MAX_ROWS, Rule};
use ndp_logic::limits::{FORMULA_SYMBOLS, SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Instance, Language, Name, Reader, Reading, Role, Shape, Sort, Warning};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::justification::{Citation, Justification, Names, key};
use crate::lines::{self, EXAMPLE, Indent, Layout, Line, Piece};
use crate::{Setting, WrittenError, head, split};

/// Each line that cannot be read is tried in many ways, and a text with more of them is hardly a proof.
const MOST_UNREADABLE: usize = 50;

/// A row as it was written: its citations are still numbers and names.
pub struct Entry<'a> {
    pub number: Option<u32>,
    pub marks: usize,
    /// Whether it is a row of a box, below the top.
    pub is_link: bool,
    pub statement: Typed<'a>,
    pub justification: Justification,
    /// All that follows its number.
    pub whole: Piece<'a>,
    pub indent: Indent,
}

/// A formula or a term, with the text that it was read from.
pub struct Typed<'a> {
    pub label: Option<Name>,
    pub content: Content,
    pub piece: Piece<'a>,
    pub warnings: Vec<Warning>,
}

pub struct Entries<'a> {
    pub entries: Vec<Entry<'a>>,
    /// The first use of a letter in a second role.
    pub clash: Option<WrittenError>,
    /// The lines above the proof that are no part of it.
    pub titles: Vec<Piece<'a>>,
    /// The lines that were passed over, each with its entry standing in for it unless it has no number.
    pub unreadable: Vec<WrittenError>,
    /// Knows the names of all the lines.
    pub reader: Reader,
    /// Knows only the worlds and their relations.
    pub lenient: Reader,
}

/// What to do at a line that cannot be read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnError {
    Stop,
    GoOn,
}

/// Where a reading stopped.
pub struct Stop {
    pub error: WrittenError,
    lines_read: usize,
}

impl Stop {
    /// To meet a limit at some place, a reading must have made sense of what stands there.
    pub fn is_past(&self, other: &Stop) -> bool {
        let reach = |stop: &Stop| (stop.lines_read, stop.error.span.start, stop.error.is_past_limit);
        reach(self) > reach(other)
    }
}

type Row<'a> = (Typed<'a>, Justification);

pub fn read<'a>(lines: &[Line<'a>], setting: Setting<'_>, on_error: OnError) -> Result<Entries<'a>, Stop> {
    let language = setting.language;
    SymbolCount::by_signs(lines).map_err(|error| Stop { error, lines_read: lines.len() })?;
    // A heading with a number is known by the next numbered line's starting again.
    let numbered = |from: usize| (from..lines.len()).find(|&at| lines[at].layout.number.is_some());
    let is_heading = |at: usize| {
        let starts_again = numbered(at + 1).is_some_and(|next| lines[next].layout.number <= lines[at].layout.number);
        starts_again && head::is_heading(lines[at].layout.rest)
    };
    let first = (0..lines.len()).find(|&at| lines[at].layout.number.is_some() && !is_heading(at));
    let (above, body) = lines.split_at(first.unwrap_or(0));
    let mut titles: Vec<_> = above.iter().filter(|it| it.layout.number.is_some()).map(|it| it.layout.rest).collect();
    let above = || above.iter().map(|line| line.layout).filter(|layout| layout.number.is_none());
    let listed = above().flat_map(|layout| head::axiom_splits(layout.rest)).map(|(name, _)| name);
    let axioms = listed.chain(setting.axioms.iter().map(|(name, _)| name.as_str())).map(key).collect();
    let mut rows = RowReader::new(setting, axioms);
    if (language.modal || language.arithmetic) && setting.signs.is_empty() {
        rows.look_ahead(body).map_err(|error| Stop { error, lines_read: lines.len() })?;
    }
    let (mut entries, mut symbols_read, mut unreadable) = (Vec::new(), SymbolCount::default(), Vec::new());
    let mut counted = |entry: Entry<'a>| symbols_read.add(&entry.statement.content, entry.whole).map(|()| entry);
    let mut pass_over = |error: WrittenError, lines_read| {
        let goes_on = on_error == OnError::GoOn && !error.is_final && !error.is_past_limit;
        if !goes_on || unreadable.len() == MOST_UNREADABLE {
            return Err(Stop { error, lines_read });
        }
        unreadable.push(error);
        Ok(())
    };
    for (lines_read, line) in body.iter().enumerate() {
        match rows.entry(line).and_then(&mut counted) {
            Ok(entry) => entries.push(entry),
            Err(error) => {
                pass_over(error, lines_read)?;
                entries.extend(rows.stand_in(line, entries.last().map_or(0, |above: &Entry<'_>| above.marks)));
            }
        }
    }
    let renames = |entry: &Entry<'_>| matches!(entry.justification, Justification::Inference(Rule::NominalElim, _));
    if !language.hybrid && entries.iter().any(renames) {
        return read(
            lines,
            Setting { language: Language { modal: true, hybrid: true, ..language }, ..setting },
            on_error,
        );
    }
    // Only the citations can tell the axiom `Mine p` from a title, so the lines above the proof are read last.
    let cited = cited_names(&entries);
    let mut axioms = Vec::new();
    for (index, layout) in above().enumerate() {
        let is_cited = head::axiom_splits(layout.rest).iter().any(|(name, _)| cited.contains(&key(name)));
        if !is_cited && head::is_title(layout.rest) {
            titles.push(layout.rest);
            continue;
        }
        match rows.axiom(layout, &cited).and_then(&mut counted) {
            Ok(axiom) => axioms.push(axiom),
            Err(error) => {
                pass_over(error, body.len() + index)?;
                let mut names = head::axiom_splits(layout.rest).into_iter().map(|(name, _)| name);
                let name = names.find(|name| cited.contains(&key(name)));
                let row = name.map(|name| (Typed::unreadable(layout.rest), Justification::Axiom(name.to_owned())));
                axioms.extend(row.map(|row| Entry::new(layout, row)));
            }
        }
    }
    entries.splice(0..0, axioms);
    if let Some(first) = lines.first() {
        add_standing_axioms(&mut entries, setting, first.layout.rest.until(0));
    }
    match lines.last().filter(|_| entries.len() > MAX_ROWS) {
        Some(last) => Err(Stop { error: lines::too_long(last.layout.rest), lines_read: lines.len() }),
        None => {
            let RowReader { clash, reader, lenient, .. } = rows;
            Ok(Entries { entries, clash, titles, unreadable, reader, lenient })
        }
    }
}

/// Puts a theory's axioms first, in its order, in the place of any that the text lists alike.
fn add_standing_axioms<'a>(entries: &mut Vec<Entry<'a>>, setting: Setting<'_>, nowhere: Piece<'a>) {
    let mut standing = Vec::new();
    for (name, formula) in setting.axioms {
        let content = Content::Formula(formula.clone());
        match entries
            .iter()
            .position(|entry| matches!(&entry.justification, Justification::Axiom(own) if key(own) == key(name)))
        {
            Some(at) if entries[at].statement.content == content => standing.push(entries.remove(at)),
            Some(_) => {}
            None => {
                let typed = Typed { label: None, content, piece: nowhere, warnings: Vec::new() };
                standing.push(Entry::new(
                    Layout { number: None, marks: 0, rest: nowhere },
                    (typed, Justification::Axiom(name.clone())),
                ));
            }
        }
    }
    entries.splice(0..0, standing);
}

impl<'a> Entry<'a> {
    fn new(Layout { number, marks, rest }: Layout<'a>, (statement, justification): Row<'a>) -> Self {
        Self { number, marks, is_link: false, statement, justification, whole: rest, indent: Indent::default() }
    }
}

impl<'a> Typed<'a> {
    fn unreadable(piece: Piece<'a>) -> Self {
        Self { label: None, content: Content::Unreadable(piece.text.to_owned()), piece, warnings: Vec::new() }
    }
}

/// The symbols read so far.
#[derive(Default)]
struct SymbolCount(usize);

impl SymbolCount {
    /// Counting the commonest signs is far quicker than reading, and each stands for a symbol or a citation.
    fn by_signs(lines: &[Line<'_>]) -> Result<(), WrittenError> {
        let mut symbols_read = Self::default();
        lines.iter().try_for_each(|&Line { layout, .. }| {
            let signs = layout.rest.text.chars().filter(|each| matches!(each, ',' | '¬' | '~' | '∧' | '∨' | '→' | '↔'));
            // A formula that is itself too long is left for its reader to name.
            symbols_read.count(signs.take(FORMULA_SYMBOLS).count(), layout.rest)
        })
    }

    fn add(&mut self, content: &Content, line: Piece<'_>) -> Result<(), WrittenError> {
        let symbols = match content {
            Content::Formula(formula) => formula.size(),
            Content::Term(term) => term.size(),
            Content::Unreadable(_) => 1,
        };
        self.count(symbols, line)
    }

    fn count(&mut self, symbols: usize, line: Piece<'_>) -> Result<(), WrittenError> {
        self.0 += symbols;
        if self.0 > SYMBOLS_IN_ALL {
            return Err(WrittenError { is_final: true, ..line.error(TOO_MANY_SYMBOLS) });
        }
        Ok(())
    }
}

fn cited_names(entries: &[Entry<'_>]) -> Names {
    let citations = entries.iter().flat_map(|entry| match &entry.justification {
        Justification::Inference(_, citations) => citations.as_slice(),
        _ => &[],
    });
    citations.filter_map(|citation| if let Citation::Axiom(name) = citation { Some(key(name)) } else { None }).collect()
}

/// A box of nominals starts with `Ass (=)` too, and is told by its formula.
fn box_opened(justification: &Justification, content: &Content) -> Option<BoxKind> {
    match (justification, content) {
        (Justification::BoxTop(BoxKind::Identity), Content::Formula(_)) => Some(BoxKind::Nominal),
        (Justification::BoxTop(kind), _) => Some(*kind),
        _ => None,
    }
}

struct RowReader {
    language: Language,
    axioms: Names,
    /// Knows the names of all the lines so far.
    reader: Reader,
    /// Knows only what `look_ahead` found.
    lenient: Reader,
    clash: Option<WrittenError>,
    /// The kind of the box that the last row was in, and how many marks its top has.
    open_box: Option<(BoxKind, usize)>,
}

impl RowReader {
    fn new(Setting { language, signs, .. }: Setting<'_>, axioms: Names) -> Self {
        let reader = Reader::new(language).with_signs(signs);
        Self { language, axioms, lenient: reader.clone(), reader, clash: None, open_box: None }
    }

    /// Learns what only a later line may show: that `a` in `s: a` is a world, or that `F0` is F(0).
    fn look_ahead(&mut self, body: &[Line<'_>]) -> Result<(), WrittenError> {
        let blank = Reader::new(self.language);
        let (mut roles, mut letters, mut renamings) = (Vec::new(), FxHashMap::default(), Vec::new());
        let (mut open_box, mut symbols_read) = (None, SymbolCount::default());
        for line in body {
            // A row of an identity box is a term: read as a formula, `f(b)` would make f a predicate.
            let (layout, kind) = self.placed(line, open_box);
            open_box = open_box.filter(|_| kind.is_some());
            let Ok((Typed { label, content, .. }, justification)) = self.row(&blank, layout.rest, kind) else {
                continue;
            };
            symbols_read.add(&content, layout.rest)?;
            open_box = box_opened(&justification, &content).map(|kind| (kind, layout.marks)).or(open_box);
            roles.extend(label.map(|label| (label, Role::World)));
            let Content::Formula(formula) = content else { continue };
            formula.for_each_name(|name, role| roles.push((name.clone(), role)));
            if let (Some(number), Shape::Atom(name, _) | Shape::Nominal(name)) = (layout.number, formula.shape())
                && formula.size() == 1
            {
                letters.insert(number, name.clone());
            }
            if let Justification::Inference(Rule::NominalElim, citations) = justification {
                renamings.push(citations);
            }
        }
        // One of the lines that :E cites is a nominal.
        let worlds: FxHashSet<Name> =
            roles.iter().filter(|(_, role)| *role == Role::World).map(|(name, _)| name.clone()).collect();
        for citations in renamings.iter().filter(|_| self.language.hybrid) {
            let cited = || {
                citations
                    .iter()
                    .filter_map(|each| if let Citation::Line(line) = each { letters.get(line) } else { None })
            };
            roles.extend(
                cited().find(|name| worlds.contains(name)).or(cited().next()).map(|name| (name.clone(), Role::World)),
            );
        }
        for (name, role) in roles {
            if matches!(role, Role::World | Role::Relation) {
                self.lenient.learn_name(&name, role);
            }
            if matches!(role, Role::World | Role::Relation | Role::Predicate(1)) {
                self.reader.learn_name(&name, role);
            }
        }
        Ok(())
    }

    /// How a line is to be taken, and the kind of the open box if the line is a further row of it.
    fn placed<'a>(&self, line: &Line<'a>, open_box: Option<(BoxKind, usize)>) -> (Layout<'a>, Option<BoxKind>) {
        let layout = match (line.if_unnumbered, open_box) {
            (Some(unnumbered), Some((BoxKind::Identity, marks))) if unnumbered.marks == marks => unnumbered,
            _ => line.layout,
        };
        let kind = open_box.filter(|(_, marks)| *marks == layout.marks).map(|(kind, _)| kind);
        let is_link = |kind: &BoxKind| {
            layout.number.is_none()
                || matches!(self.row(&self.lenient, layout.rest, Some(*kind)),
                    Ok((_, Justification::Inference(rule, cited))) if rule == kind.link_rule() && cited.len() == 1)
        };
        (layout, kind.filter(is_link))
    }

    fn entry<'a>(&mut self, line: &Line<'a>) -> Result<Entry<'a>, WrittenError> {
        let open_box = self.open_box.take();
        let (layout, kind) = self.placed(line, open_box);
        if layout.number.is_none() && kind.is_none() {
            return self.axiom(layout, &Names::default());
        }
        self.open_box = open_box.filter(|_| kind.is_some());
        let (statement, mut justification) = self.learning(|rows, reader| rows.row(reader, layout.rest, kind))?;
        if let Some(opened) = box_opened(&justification, &statement.content) {
            (justification, self.open_box) = (Justification::BoxTop(opened), Some((opened, layout.marks)));
        }
        Ok(Entry { is_link: kind.is_some(), indent: line.indent, ..Entry::new(layout, (statement, justification)) })
    }

    /// Keeps the place of a line that [`RowReader::entry`] has just refused, with as much of it as can be read.
    fn stand_in<'a>(&mut self, line: &Line<'a>, marks_above: usize) -> Option<Entry<'a>> {
        let (layout, kind) = self.placed(line, self.open_box);
        if layout.number.is_none() && kind.is_none() {
            return None;
        }
        let with_unknown_rule = split::at_unknown_rule(layout.rest).find_map(|(formula, rule)| {
            Some((self.content(&self.reader, formula, false).ok()?, Justification::Unknown(rule.to_owned())))
        });
        let row = with_unknown_rule.unwrap_or_else(|| {
            let justification = split::justification_alone(layout.rest, &self.axioms);
            // With none, it gets the one that does not put the lines below it out of place.
            let may_be_given = layout.marks == 0 || layout.marks > marks_above;
            let likeliest = if may_be_given { Justification::Hypothesis } else { Justification::Goal };
            (Typed::unreadable(layout.rest), justification.unwrap_or(likeliest))
        });
        if let Justification::BoxTop(opened) = row.1 {
            self.open_box = Some((opened, layout.marks));
        }
        Some(Entry { is_link: kind.is_some(), indent: line.indent, ..Entry::new(layout, row) })
    }

    fn axiom<'a>(&mut self, layout: Layout<'a>, cited: &Names) -> Result<Entry<'a>, WrittenError> {
        let mut splits = head::axiom_splits(layout.rest);
        let is_cited = |(name, _): &(&str, _)| cited.contains(&key(name));
        let has_cited_name = splits.iter().any(is_cited);
        splits.retain(|split| !has_cited_name || is_cited(split));
        let no_number =
            || layout.rest.error("This line has no number, and is not an axiom's name and formula.").hint(EXAMPLE);
        if !has_cited_name && split::ends_with_justification(layout.rest) {
            return Err(no_number());
        }
        let row = self.learning(|rows, reader| {
            let mut first_error = None;
            for &(name, formula) in &splits {
                let is_meant = || has_cited_name || name.len() > 1 && formula.text.contains(head::is_logical);
                match rows.content(reader, formula, false) {
                    Ok(typed) => return Ok((typed, Justification::Axiom(name.to_owned()))),
                    Err(error) if error.is_final => return Err(error),
                    Err(error) if is_meant() => _ = first_error.get_or_insert(error),
                    Err(_) => {}
                }
            }
            Err(first_error.map_or_else(no_number, |error| error.hint("A line with no number is read as an axiom.")))
        })?;
        Ok(Entry::new(layout, row))
    }

    /// Reads a row with the names so far, and learns its own.
    fn learning<'a>(
        &mut self,
        read: impl Fn(&Self, &Reader) -> Result<Row<'a>, WrittenError>,
    ) -> Result<Row<'a>, WrittenError> {
        let row = match read(self, &self.reader) {
            Ok(row) => row,
            Err(error) if error.is_final => return Err(error),
            Err(error) => {
                let row = read(self, &self.lenient).map_err(|_| error.clone())?;
                self.clash.get_or_insert(error);
                row
            }
        };
        match &row.0.content {
            Content::Formula(formula) => formula.for_each_name(|name, role| self.reader.learn_name(name, role)),
            Content::Term(term) => self.reader.learn_term(term),
            Content::Unreadable(_) => {}
        }
        Ok(row)
    }

    fn row<'a>(&self, reader: &Reader, piece: Piece<'a>, link: Option<BoxKind>) -> Result<Row<'a>, WrittenError> {
        split::row(piece, &self.axioms, |before, justification| {
            if *justification != Justification::BoxTop(BoxKind::Identity) {
                return self.content(reader, before, link == Some(BoxKind::Identity));
            }
            // A box of nominals starts with `Ass (=)` too.
            let is_nominal = |top: &Content| matches!(top, Content::Formula(top) if top.as_nominal().is_some());
            match self.content(reader, before, false) {
                Ok(top) if top.label.is_some() && is_nominal(&top.content) => Ok(top),
                _ => self.content(reader, before, true),
            }
        })
    }

    fn content<'a>(&self, reader: &Reader, piece: Piece<'a>, is_term: bool) -> Result<Typed<'a>, WrittenError> {
        if !is_term {
            let Reading { value, warnings } = reader.statement(piece.text).map_err(|error| piece.place(error))?;
            return Ok(Typed { label: value.label, content: Content::Formula(value.formula), piece, warnings });
        }
        let (mut label, mut term) = (None, piece);
        if let Some(colon) = piece.text.find(':').filter(|_| self.language.modal) {
            let world = reader.instance(&piece.text[..colon], Sort::World).map_err(|error| piece.place(error))?;
            (label, term) = (Instance::as_parameter(&world.value).cloned(), piece.from(colon + 1));
        }
        let Reading { value, warnings } = reader.term(term.text).map_err(|error| term.place(error))?;
        Ok(Typed { label, content: Content::Term(value), piece, warnings })
    }
}
