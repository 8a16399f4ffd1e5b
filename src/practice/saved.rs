//! A round's progress as text, for the browser or a platform to keep. Every later release must read version 1.
//!
//! Version 1 is `1;settings;seed;marks;missed;best`. The marks are a digit each, in half points. `missed` is 1 if the
//! open question has had a try, and `best` is the best score of earlier rounds, in half points.

use super::Mark;

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub(super) settings: String,
    pub seed: u32,
    pub(super) marks: Vec<Mark>,
    pub(super) has_missed: bool,
    pub(super) best: usize,
}

impl Saved {
    pub fn read(text: &str) -> Option<Self> {
        let ["1", settings, seed, marks, missed @ ("0" | "1"), best] = text.split(';').collect::<Vec<_>>()[..] else {
            return None;
        };
        let mark = |digit: char| [Mark::None, Mark::Half, Mark::Full].get(digit.to_digit(10)? as usize).copied();
        Some(Self {
            settings: settings.to_owned(),
            seed: seed.parse().ok()?,
            marks: marks.chars().map(mark).collect::<Option<_>>()?,
            has_missed: missed == "1",
            best: best.parse().ok()?,
        })
    }

    pub fn write(&self) -> String {
        let marks: String = self.marks.iter().map(|&mark| (mark as u8).to_string()).collect();
        format!("1;{};{};{marks};{};{}", self.settings, self.seed, u8::from(self.has_missed), self.best)
    }
}
