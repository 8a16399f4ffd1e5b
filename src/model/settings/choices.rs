//! The settings that take one of a few values, and so can have a menu.

use super::values::Value;
use crate::figure::{Theme, overview::MAX_DEPTH};
use crate::lessons::LessonId;
use crate::listed::listed;
use crate::notation::write::Alphabet;
use crate::words::{Text, msg};

pub trait Choice: Value {
    fn all() -> Vec<Self>;

    fn label(&self) -> Text;
}

fn named<T: Choice>(text: &str) -> Option<T> {
    T::all().into_iter().find(|choice| choice.write().eq_ignore_ascii_case(text))
}

fn one_of<T: Choice>() -> Text {
    let names: Vec<String> = T::all().iter().map(T::write).filter(|name| !name.is_empty()).collect();
    msg!(wanted_one_of, values = names.join(", "))
}

/// Gives each variant its label, for a listed enum whose `id` is its name in an address.
macro_rules! choices {
    ($kind:ident { $($variant:ident => $label:expr,)+ }) => {
        impl Choice for $kind {
            fn all() -> Vec<Self> {
                Self::ALL.to_vec()
            }

            fn label(&self) -> Text {
                match self { $(Self::$variant => $label),+ }
            }
        }

        impl Value for $kind {
            fn parse(text: &str) -> Option<Self> {
                named(text)
            }

            fn write(&self) -> String {
                self.id().to_owned()
            }

            fn wanted() -> Text {
                one_of::<Self>()
            }
        }
    };
}

choices!(Theme {
    Auto => msg!(theme_auto),
    Light => msg!(theme_light),
    Dark => msg!(theme_dark),
    Print => msg!(theme_print),
});

listed! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Ui {
        Full,
        Compact,
        Figure,
    }
}

impl Ui {
    fn id(self) -> &'static str {
        match self {
            Self::Full => "full",
            Self::Compact => "compact",
            Self::Figure => "figure",
        }
    }
}

choices!(Ui {
    Full => msg!(ui_full),
    Compact => msg!(ui_compact),
    Figure => msg!(ui_figure),
});

choices!(Alphabet {
    Digits => msg!(notation_digits),
    Letters => msg!(notation_letters),
});

impl Choice for Option<LessonId> {
    fn all() -> Vec<Self> {
        [None].into_iter().chain(LessonId::all().map(Some)).collect()
    }

    fn label(&self) -> Text {
        self.map_or_else(|| msg!(no_lesson), |id| (id.about().title)())
    }
}

impl Value for Option<LessonId> {
    fn parse(text: &str) -> Option<Self> {
        named(text)
    }

    fn write(&self) -> String {
        self.map_or("", LessonId::name).to_owned()
    }

    fn wanted() -> Text {
        one_of::<Self>()
    }
}

/// The greatest depth at which every vertex is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Depth(pub usize);

impl Choice for Option<Depth> {
    fn all() -> Vec<Self> {
        [None].into_iter().chain((0..=MAX_DEPTH).map(Depth).map(Some)).collect()
    }

    fn label(&self) -> Text {
        self.map_or_else(|| msg!(depth_that_fits), |depth| depth.0.into())
    }
}

impl Value for Option<Depth> {
    fn parse(text: &str) -> Option<Self> {
        if text.is_empty() {
            return Some(None);
        }
        let depth = text.parse().ok().filter(|&depth| depth <= MAX_DEPTH)?;
        Some(Some(Depth(depth)))
    }

    fn write(&self) -> String {
        self.map(|depth| depth.0).write()
    }

    fn wanted() -> Text {
        msg!(wanted_range, least = 0, most = MAX_DEPTH)
    }
}

/// A whole number from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UpTo<const MOST: usize>(pub usize);

impl<const MOST: usize> Choice for UpTo<MOST> {
    fn all() -> Vec<Self> {
        (1..=MOST).map(Self).collect()
    }

    fn label(&self) -> Text {
        self.0.into()
    }
}

impl<const MOST: usize> Value for UpTo<MOST> {
    fn parse(text: &str) -> Option<Self> {
        text.parse().ok().filter(|number| (1..=MOST).contains(number)).map(Self)
    }

    fn write(&self) -> String {
        self.0.to_string()
    }

    fn wanted() -> Text {
        msg!(wanted_range, least = 1, most = MOST)
    }
}
