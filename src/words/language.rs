//! The languages, and what is known of each before its words have loaded.

/// A language's `language.ftl`, and the name of its folder.
#[cfg_attr(not(feature = "app"), allow(dead_code, reason = "only the explorer reads every field"))]
pub struct About {
    pub id: &'static str,
    /// In its own script.
    pub name: &'static str,
    pub offer: &'static str,
    pub decimal_mark: &'static str,
    pub latex_packages: &'static str,
    pub latex_begin: &'static str,
    pub latex_end: &'static str,
}

const ALL: &[About] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Language(u8);

impl Language {
    pub const ENGLISH: Self = Self(0);

    #[cfg(any(feature = "border", test))]
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ALL.len() as u8).map(Self)
    }

    pub fn about(self) -> &'static About {
        &ALL[usize::from(self.0)]
    }

    /// A tag such as `zh-CN` means its language.
    #[cfg(any(feature = "border", test))]
    pub fn of_tag(tag: &str) -> Option<Self> {
        let id = tag.trim().split(['-', '_']).next()?;
        Self::all().find(|language| language.about().id.eq_ignore_ascii_case(id))
    }
}
