//! Points, counted in hundredths so that sums are exact.

use std::fmt;
use std::iter::Sum;

use ndp_document::Problem;
use serde::{Deserialize, Serialize, Serializer};
use ts_rs::TS;

const MOST: f64 = 1_000.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, TS)]
#[serde(try_from = "f64")]
pub struct Points(u32);

impl Points {
    pub const NONE: Self = Self(0);
    pub const ONE: Self = Self(100);

    /// As in "2", "0,5" or "3 points".
    pub fn read(text: &str) -> Result<Self, Problem> {
        let number = text.trim().trim_end_matches('.').to_lowercase();
        let number = ["points", "point", "pts", "pt", "marks", "mark"]
            .iter()
            .find_map(|unit| number.strip_suffix(unit))
            .unwrap_or(&number);
        let number = number.trim().replace(',', ".");
        // "1,000" could be either one or a thousand.
        let is_plain = number.chars().all(|it| it.is_ascii_digit() || it == '.')
            && number.split_once('.').is_none_or(|(_, decimals)| decimals.len() <= 2);
        number.parse::<f64>().ok().filter(|_| is_plain).and_then(|number| number.try_into().ok()).ok_or_else(|| {
            Problem::new(format!(
                "Points are a number from 0 to 1000 with at most two decimals, not “{}”.",
                text.trim()
            ))
        })
    }

    pub fn value(self) -> f64 {
        f64::from(self.0) / 100.0
    }
}

impl TryFrom<f64> for Points {
    type Error = &'static str;

    fn try_from(number: f64) -> Result<Self, Self::Error> {
        (0.0..=MOST).contains(&number).then(|| Self((number * 100.0).round() as u32)).ok_or("points are from 0 to 1000")
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.is_multiple_of(100) {
            serializer.serialize_u32(self.0 / 100)
        } else {
            serializer.serialize_f64(self.value())
        }
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        Self(points.map(|each| each.0).sum())
    }
}
