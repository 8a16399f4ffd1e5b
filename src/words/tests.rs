use super::encoding::{MESSAGE_END, WORDING_END};
use super::tables::words_of;
use super::*;
use crate::notation::write;
use crate::number::{Fraction, Pair};

fn in_language(tag: &str) -> Words {
    words_of(Language::of_tag(tag).unwrap())
}

#[test]
fn arguments_go_by_name_and_may_be_messages() {
    let text = msg!(expected_but_found, found = '}', place = 3, wanted = msg!(wanted_number));
    assert_eq!(text.to_string(), "Expected a number at character 3, but found “}”.");
    let spanish = in_language("es").say(&text);
    assert!(["un número", "carácter 3", "«}»"].iter().all(|part| spanish.contains(part)), "{spanish}");
}

#[test]
fn a_readers_text_is_never_taken_for_part_of_a_message() {
    let text = format!("\u{1}\u{2}{MESSAGE_END}{WORDING_END}");
    assert_eq!(msg!(reduces_to, text = &text, fraction = "1/2").to_string(), format!("{text} reduces to 1/2."));
}

#[test]
fn a_count_chooses_its_plural() {
    let written = |tag| ["1", "2", "11", "1…1"].map(|count| in_language(tag).say(&msg!(fold_of_steps, count)));
    assert_eq!(written("en"), ["1 step", "2 steps", "11 steps", "1…1 steps"]);
    assert_eq!(written("es"), ["1 paso", "2 pasos", "11 pasos", "1…1 pasos"]);
    assert_eq!(written("zh"), ["1 步", "2 步", "11 步", "1…1 步"]);
}

#[test]
fn a_longer_tag_means_its_language() {
    let ids =
        ["zh-CN", "ZH_hans", " es-419", "en-GB", "est", "fr", ""].map(|tag| Some(Language::of_tag(tag)?.about().id));
    assert_eq!(ids, [Some("zh"), Some("zh"), Some("es"), Some("en"), None, None, None]);
}

#[test]
fn a_decimal_with_a_comma_reads_back_as_the_one_with_a_point() {
    let spanish = |decimal: &str| in_language("es").say(&Text::Decimal(decimal.to_owned()));
    assert_eq!(["= 3.142", "0.125", "0.1(6)", "1234.567"].map(spanish), ["= 3,1420", "0,125", "0,1(6)", "1234,567"]);
    let mut rng = fastrand::Rng::with_seed(15);
    for _ in 0..20_000 {
        let denominator = [8, 40, 1000, 6000, rng.usize(1..300), rng.usize(1..1 << 40)][rng.usize(..6)];
        let digits = rng.u32(1..9);
        let pair = Pair::of(rng.usize(1..10usize.pow(digits)), denominator);
        for decimal in [write::decimal(&pair).split_once(' ').unwrap().1, &write::rounded(&pair, rng.usize(2..8))] {
            let [english, spanish] = [decimal.to_owned(), spanish(decimal)].map(|text| text.parse::<Fraction>());
            assert_eq!(spanish, Ok(english.unwrap()), "{decimal}");
        }
    }
}
