//! Logarithms that are fractions, such as log₄8.

use super::{Matrix, Pair, big};
use num_bigint::BigUint;
use num_integer::Integer;

/// For two reduced fractions above 1. `None` says that the logarithm is irrational.
pub fn rational_logarithm(x: &Pair, base: &Pair) -> Option<Pair> {
    let of_numerators = of_wholes(&x.p, &base.p)?;
    let denominators_agree = match (x.q == BigUint::ONE, base.q == BigUint::ONE) {
        (false, false) => of_wholes(&x.q, &base.q)? == of_numerators,
        (is_whole, base_is_whole) => is_whole && base_is_whole,
    };
    denominators_agree.then_some(of_numerators)
}

/// Euclid's algorithm on the exponents, which works just when both are powers of one number.
fn of_wholes(x: &BigUint, base: &BigUint) -> Option<Pair> {
    let (mut x, mut base) = (x.clone(), base.clone());
    let mut terms = Vec::new();
    while base != BigUint::ONE {
        let (rest, times) = without_factor(x, &base);
        if rest > base {
            return None;
        }
        terms.push(big(times));
        x = std::mem::replace(&mut base, rest);
    }
    let [logarithm, _] = Matrix::of_terms(&terms).into_columns();
    Some(logarithm)
}

/// What is left when `factor` has been divided out, and how many times it was. Its square goes first, for speed.
fn without_factor(n: BigUint, factor: &BigUint) -> (BigUint, usize) {
    let exact_quotient = |n: &BigUint| Some(n.div_rem(factor)).filter(|(_, remainder)| *remainder == BigUint::ZERO);
    let Some((quotient, _)) = exact_quotient(&n) else { return (n, 0) };
    let (rest, squares) = without_factor(quotient, &(factor * factor));
    match exact_quotient(&rest) {
        Some((quotient, _)) => (quotient, 2 * squares + 2),
        None => (rest, 2 * squares + 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_search_for_equal_powers() {
        let reduced = |&(p, q): &(usize, usize)| p > q && p.gcd(&q) == 1;
        let all: Vec<Pair> = (2..=81)
            .flat_map(|p| [1, 2, 4, 8, 16].map(|q| (p, q)))
            .filter(reduced)
            .map(|(p, q)| Pair::of(p, q))
            .collect();
        let raised = |x: &Pair, n: usize| Pair { p: x.p.pow(n as u32), q: x.q.pow(n as u32) };
        for x in &all {
            for base in &all {
                let mut exponents = (1..7).flat_map(|n| (1..7).map(move |m| (m, n)));
                let expected = exponents.find(|&(m, n)| raised(x, n) == raised(base, m)).map(|(m, n)| Pair::of(m, n));
                assert_eq!(rational_logarithm(x, base), expected, "{x} to the base {base}");
            }
        }
    }
}
