//! Holds the fast paths for floats in JSON to their definitions.

use crate::generated::Floats;

fn random_bits() -> impl Iterator<Item = u64> {
    std::iter::successors(Some(1_u64), |bits| Some(bits.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1)))
}

fn printed(single: f32, double: f64) -> (String, String) {
    let json = Floats { single, double }.to_json().unwrap();
    let (single, double) = json.split_once(r#""single":"#).unwrap().1.split_once(r#","double":"#).unwrap();
    (single.to_owned(), double.trim_end_matches('}').to_owned())
}

#[test]
fn float32_has_the_first_rounding_that_reads_back() {
    let powers_of_two = (1..255).map(|exponent| exponent << 23);
    // Its shortest digits read back as a float32, but not by way of a double.
    let rounded_twice = 0x15ae_43fd;
    let random = random_bits().map(|bits| (bits >> 32) as u32).take(20_000);
    let singles = powers_of_two.chain([rounded_twice]).chain(random).map(f32::from_bits);
    for single in singles.filter(|single| single.is_finite()) {
        let mut roundings = (0..9).map(|decimals| format!("{single:.decimals$e}").parse::<f64>().unwrap());
        let expected = roundings.find(|&double| double as f32 == single).unwrap();
        let (single, double) = printed(single, expected);
        assert_eq!(single, double);
    }
}

#[test]
fn doubles_are_styled_as_in_ecmascript() {
    let texts =
        "0 -0.0 2 0.000001 -0.0000015 1e-7 2.5e-8 5e-324 12345678901234568 100000000000000000000 1e+21 -1.5e+300";
    for text in texts.split(' ') {
        assert_eq!(printed(0.0, text.parse().unwrap()).1, text);
    }
}

#[test]
fn decimals_read_as_the_nearest_double() {
    for bits in random_bits().take(20_000) {
        let digits = (bits >> (bits % 41)).to_string();
        let (whole, fraction) = digits.split_at(1 + (bits >> 40) as usize % digits.len());
        let text = format!("-{whole}.{fraction}0");
        let read = Floats::from_json(&format!(r#"{{"single":0,"double":{text}}}"#)).unwrap();
        assert_eq!(read.double.to_bits(), text.parse::<f64>().unwrap().to_bits(), "{text}");
    }
}
