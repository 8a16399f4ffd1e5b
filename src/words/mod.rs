//! Everything that a reader is told. The sentences are in `locales/`, and [`msg!`] names one.

mod encoding;
mod language;
mod saying;
mod text;

pub use language::Language;
pub use saying::Words;
pub use text::Text;

/// A struct for each message, written by `build/`.
#[allow(non_camel_case_types)]
pub mod catalogue {
    use super::Text;

    include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
}

/// Each translation as one string, so that it can load by itself. `with_translations!` passes their names to a macro.
#[cfg(any(feature = "border", test))]
#[allow(non_upper_case_globals)]
pub mod tables {
    include!(concat!(env!("OUT_DIR"), "/tables.rs"));

    macro_rules! compiled_in {
        ($($id:ident),*) => {
            /// It links every translation into its caller.
            #[cfg(any(not(feature = "split"), feature = "package", test))]
            pub fn words_of(language: super::Language) -> super::Words {
                match language.about().id {
                    $(stringify!($id) => super::Words::new(language, $id),)*
                    _ => super::Words::ENGLISH,
                }
            }
        };
    }

    with_translations!(compiled_in);
    #[cfg(feature = "split")]
    pub(crate) use with_translations;
}

/// A message as a [`Text`]: `msg!(reduces_to, typed = "2/4", fraction)`. A hyphen in Fluent is an underscore here.
///
/// A wrong key, and a missing or unknown argument, do not compile. A message that nothing names is dead code.
macro_rules! msg {
    ($key:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::catalogue::$key { $($name: $crate::words::msg!(@value $name $($value)?)),* }.text()
    };
    (@value $name:ident) => { $crate::words::Text::from($name) };
    (@value $name:ident $value:expr) => { $crate::words::Text::from($value) };
}

pub(crate) use msg;

#[cfg(test)]
mod tests;
