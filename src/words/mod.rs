//! Everything that a reader is told. The sentences are in `locales/`, and [`msg!`] names one.

mod text;

pub use text::Text;

/// A struct for each message, written by `build/`.
#[allow(non_camel_case_types)]
pub mod catalogue {
    use super::text::*;

    include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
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
mod tests {
    #[test]
    fn arguments_go_by_name_and_may_be_messages() {
        let text = msg!(expected_but_found, found = '}', place = 3, wanted = msg!(wanted_number));
        assert_eq!(text.to_string(), "Expected a number at character 3, but found “}”.");
    }

    #[test]
    fn a_count_chooses_its_plural() {
        let written = ["1", "2", "11", "1…1"].map(|count| msg!(fold_of_steps, count).to_string());
        assert_eq!(written, ["1 step", "2 steps", "11 steps", "1…1 steps"]);
    }
}
