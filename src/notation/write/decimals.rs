//! A fraction as a decimal: exact where that is short, and otherwise marked as rounded.

use super::superscript;
use crate::number::{Pair, big, decimal::power_of_ten, leading::digit_count};
use num_bigint::BigUint;
use num_integer::Integer;

/// "= 0.4375" or "= 0.1(6)" where that is short; else "≈" and ten significant digits.
pub fn decimal(pair: &Pair) -> String {
    exact_decimal(pair).map_or_else(|| format!("≈ {}", rounded(pair, 10)), |text| format!("= {text}"))
}

pub(super) fn exact_decimal(pair: &Pair) -> Option<String> {
    const MOST_PLACES: usize = 18;
    let (whole, mut remainder) = (pair.bits() <= 64).then(|| pair.p.div_rem(&pair.q))?;
    let mut places = String::new();
    let mut remainders = Vec::new();
    while remainder != BigUint::ZERO {
        if let Some(start) = remainders.iter().position(|earlier| *earlier == remainder) {
            return Some(format!("{whole}.{}({})", &places[..start], &places[start..]));
        }
        let (digit, next) = (places.len() < MOST_PLACES).then(|| (&remainder * 10u32).div_rem(&pair.q))?;
        places.push_str(&digit.to_string());
        remainders.push(std::mem::replace(&mut remainder, next));
    }
    Some(if places.is_empty() { whole.to_string() } else { format!("{whole}.{places}") })
}

/// The value rounded to this many significant digits, as `0.00123` or `1.23 × 10⁻⁹`.
pub fn rounded(pair: &Pair, significant: usize) -> String {
    if pair.p == BigUint::ZERO {
        return "0".to_owned();
    }
    // Scaled so that the quotient has one or two digits to spare.
    let shift = (significant + 1 + digit_count(&pair.q)) as i64 - digit_count(&pair.p) as i64;
    let power = power_of_ten(shift.unsigned_abs() as usize);
    let quotient = if shift >= 0 { &(&pair.p * &power) / &pair.q } else { &pair.p / &(&pair.q * &power) };
    let half = &big(5) * &power_of_ten(digit_count(&quotient) - significant - 1);
    let all = (quotient + half).to_string();
    let digits = &all[..significant];
    let exponent = all.len() as i64 - 1 - shift;
    match usize::try_from(exponent + 1) {
        Ok(point) if point == significant => digits.to_owned(),
        Ok(point) if 0 < point && point < significant => format!("{}.{}", &digits[..point], &digits[point..]),
        _ if (-5..0).contains(&exponent) => format!("0.{}{digits}", "0".repeat((-1 - exponent) as usize)),
        _ => {
            let sign = if exponent < 0 { "⁻" } else { "" };
            format!("{}.{} × 10{sign}{}", &digits[..1], &digits[1..], superscript(&exponent.unsigned_abs().to_string()))
        }
    }
}
