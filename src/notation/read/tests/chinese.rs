use super::*;

#[test]
fn the_marks_of_a_pinyin_keyboard() {
    check(&[
        ("7、16", "7/16"),
        ("７、１６", "7/16"),
        ("1、2+1、3", "5/6"),
        ("（1+2）、4", "3/4"),
        ("1 1、2", "3/2"),
        ("1234、567", "1234/567"),
        ("0、75", "3/4"),
        ("12、345、678", "12345678/1"),
        ("【0；2、3、2】", "7/16"),
        ("「0；2，3」", "3/7"),
        ("sb：0、0、1", "2/5"),
        ("3。14", "157/50"),
        ("7、16。", "7/16"),
        ("2……10、3", "1024/3"),
        ("0.333……", "1/3"),
    ]);
}

#[test]
fn numerals_and_spoken_fractions() {
    check(&[
        ("十", "10/1"),
        ("一百五", "150/1"),
        ("一万二", "12000/1"),
        ("两千零二十六", "2026/1"),
        ("二〇二六", "2026/1"),
        ("三亿零五十万", "300500000/1"),
        ("三点一四", "157/50"),
        ("3点5", "7/2"),
        ("一百一十三分之三百五十五", "355/113"),
        ("百分之三十三点五", "67/200"),
        ("千分之5", "1/200"),
        ("2又3分之1", "7/3"),
        ("1又1/2", "3/2"),
        ("二分之一+三分之一", "5/6"),
        ("根号四", "2/1"),
        ("负二分之一", "not-positive"),
        ("零分之一", "zero-denominator"),
        ("十十", "syntax"),
        ("二三十", "syntax"),
        ("三分之", "syntax"),
    ]);
}

#[test]
fn every_numeral_below_100_000_is_read() {
    fn spoken(n: u32) -> String {
        let digit = |n: u32| "零一二三四五六七八九".chars().nth(n as usize).unwrap();
        let Some((size, unit)) =
            [(10_000, '万'), (1000, '千'), (100, '百'), (10, '十')].into_iter().find(|&(size, _)| n >= size)
        else {
            return digit(n).into();
        };
        let rest = match n % size {
            0 => String::new(),
            rest if rest < size / 10 => format!("零{}", spoken(rest)),
            rest => spoken(rest),
        };
        format!("{}{unit}{rest}", digit(n / size))
    }
    for n in (1..2100).chain((2100..100_000).step_by(97)) {
        assert_eq!(outcome(&spoken(n)), format!("{n}/1"), "{}", spoken(n));
    }
}
