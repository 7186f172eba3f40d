//! A date and a time of day, as a lecturer or a learning platform writes them. There are no time zones.

use std::fmt;

use ndp_document::Problem;
use serde::{Deserialize, Serialize};

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const DAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const FILLERS: [&str; 6] = ["at", "t", "st", "nd", "rd", "th"];

/// With no time of day, something is due when the day ends.
const END_OF_DAY: [u16; 3] = [23, 59, 59];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Moment {
    /// Year, month and day.
    date: [u16; 3],
    time: [u16; 3],
}

impl Moment {
    /// Takes the year first, or the month by its English name. 03/04/2027 could be either of two days.
    pub fn read(text: &str) -> Result<Self, Problem> {
        Self::find(text).ok_or_else(|| {
            Problem::new(format!("“{}” is not a date that can be read in only one way.", text.trim()))
                .with_hint("Write it as 2027-03-19 17:00, with no time zone.")
        })
    }

    fn find(text: &str) -> Option<Self> {
        let numbers: Vec<&str> = text.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty()).collect();
        let (mut month, mut is_afternoon, lower) = (None, None, text.to_lowercase().replace(".m", "m"));
        for word in lower.split(|it: char| !it.is_alphabetic()).filter(|it| !it.is_empty() && !FILLERS.contains(it)) {
            let starts = |name: &&str| word.len() >= 3 && name.to_lowercase().starts_with(word);
            match (word, MONTHS.iter().position(starts)) {
                ("am" | "pm", _) => is_afternoon = Some(word == "pm"),
                (_, Some(place)) => month = Some(place as u16 + 1),
                _ => _ = DAYS.iter().position(starts)?,
            }
        }
        let (year, month, day, clock) = match (month, &numbers[..]) {
            (Some(month), [day, year, clock @ ..]) => (year, month, day, clock),
            (None, [year, month, day, clock @ ..]) => (year, month.parse().ok()?, day, clock),
            _ => return None,
        };
        let date = [year.parse().ok().filter(|_| year.len() == 4 && !text.contains('+'))?, month, day.parse().ok()?];
        let named = time::Month::try_from(u8::try_from(month).ok()?).ok()?;
        time::Date::from_calendar_date(date[0].into(), named, date[2].try_into().ok()?).ok()?;
        let mut time = match clock.iter().map(|it| it.parse().ok()).collect::<Option<Vec<u16>>>()?[..] {
            [] => return is_afternoon.is_none().then_some(Self { date, time: END_OF_DAY }),
            // Brightspace writes 4:05 as 405.
            [both] if clock[0].len() > 2 => [both / 100, both % 100, 0],
            [hour] if is_afternoon.is_some() => [hour, 0, 0],
            [hour, minute] => [hour, minute, 0],
            [hour, minute, second] => [hour, minute, second],
            _ => return None,
        };
        if let Some(is_afternoon) = is_afternoon {
            time[0] = Some(time[0]).filter(|hour| (1..=12).contains(hour))? % 12 + 12 * u16::from(is_afternoon);
        }
        (time[0] < 24 && time[1] < 60 && time[2] < 60).then_some(Self { date, time })
    }

    /// "19 March 2027, 17:00".
    pub fn in_words(self) -> String {
        let Self { date: [year, month, day], time: [hour, minute, _] } = self;
        let date = format!("{day} {} {year}", MONTHS[usize::from(month) - 1]);
        if self.time == END_OF_DAY { date } else { format!("{date}, {hour:02}:{minute:02}") }
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [year, month, day] = self.date;
        write!(f, "{year:04}-{month:02}-{day:02}")?;
        match self.time {
            END_OF_DAY => Ok(()),
            [hour, minute, 0] => write!(f, " {hour:02}:{minute:02}"),
            [hour, minute, second] => write!(f, " {hour:02}:{minute:02}:{second:02}"),
        }
    }
}

impl From<Moment> for String {
    fn from(moment: Moment) -> Self {
        moment.to_string()
    }
}

impl TryFrom<String> for Moment {
    type Error = Problem;

    fn try_from(text: String) -> Result<Self, Problem> {
        Self::read(&text)
    }
}

#[test]
fn a_date_is_read_only_where_it_has_one_meaning() {
    for (text, read) in [
        ("2027-03-19 17:00", Some("2027-03-19 17:00")),
        ("2027-03-19T17:00:00", Some("2027-03-19 17:00")),
        ("2027-03-19", Some("2027-03-19")),
        ("2027-03-19-16-05-09", Some("2027-03-19 16:05:09")),
        ("Friday, 19th March 2027 at 5 p.m.", Some("2027-03-19 17:00")),
        ("Mar 19, 2027 1205 AM", Some("2027-03-19 00:05")),
        ("Mar 19, 2027 405 PM", Some("2027-03-19 16:05")),
        ("03/04/2027", None),
        ("2027-02-29", None),
        ("2027-03-19 24:00", None),
        ("2027-03-19 17:00 UTC", None),
        ("2027-03-19 17:00+01", None),
        ("Friday", None),
    ] {
        assert_eq!(Moment::find(text).map(String::from).as_deref(), read, "{text}");
    }
}
