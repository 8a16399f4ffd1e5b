use super::*;
use crate::testing::fraction;

/// The page's words, without tags.
fn text(id: &str, q: &str, progress: &Progress) -> String {
    let index = LESSON_IDS.iter().position(|&known| known == id).unwrap();
    let page = page(index, &Selection::of(fraction(q)), progress, Alphabet::Digits);
    let html: String = page
        .blocks
        .iter()
        .filter_map(|block| if let Block::Html(_, html) = block { Some(format!("{html} ")) } else { None })
        .collect();
    markup::without_tags(&html)
}

#[test]
fn every_lesson_copes_with_any_fraction_at_any_step() {
    for q in [
        "1",
        "1/2",
        "2",
        "2/3",
        "7/16",
        "29/11",
        "328/853",
        "1/4096",
        "1/4097",
        "1/10^18",
        "10^1000/7",
        "3^900/2^1400",
        "s:1^5000",
    ] {
        for id in LESSON_IDS {
            for (choice, step) in [(0, 0), (0, 3), (1, 1), (1, usize::MAX), (2, 2), (2, usize::MAX), (3, usize::MAX)] {
                let words = text(id, q, &Progress { choice, step, ..Progress::default() });
                assert!((200..4000).contains(&words.len()), "{} at {q}: {} bytes", id, words.len());
                assert!(!words.contains(['$', '«', '»', '⟦', '^', '*', '|']), "{} at {q}: {words}", id);
            }
        }
    }
}

#[test]
fn the_papers_examples_come_out() {
    let typed = |text: &str| Progress { fields: vec![text.to_owned()], ..Progress::default() };
    let at_end = |choice| Progress { choice, step: usize::MAX, ..Progress::default() };
    for (id, q, progress, expected) in [
        ("locate", "328/853", at_end(0), "depth=0+2+1+1+1+1+65−1=70"),
        ("locate", "328/853", at_end(0), "=1+21+22+23+24+25=63"),
        ("locate", "7/16", at_end(0), "sc:10 100 1"),
        ("loop", "sb:010011", at_end(0), "sb:010011 becomes sc:111010"),
        ("loop", "sb:0^63 1^5 0", at_end(0), "level 70, position 2⁶⁸ + 2⁵ + 2 of the SC-tree"),
        ("loop", "328/853", at_end(2), "Nc=1+270−26+25−24+23−22=1180591620717411303381"),
        ("addable", "4", typed("1"), "1×1−4×1=−3 4/1 and 1/1 are not addable. Their mediant 5/2"),
        ("families", "13/16", at_end(0), "Its path is 01, then k = 3 steps left, then one step right."),
        ("fibonacci", "8/13", at_end(0), "8/13 is pair 6 of the sequence that starts 1, 1."),
        ("calculator", "2/3", at_end(1), "the square root of 4/9. That is the goal, 2/3"),
        ("countable", "2/3", at_end(0), "The zigzag8"),
    ] {
        let words = text(id, q, &progress);
        assert!(words.contains(expected), "{id} at {q} lacks {expected}: {words}");
    }
}
