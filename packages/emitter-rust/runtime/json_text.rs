// packetsmith:file json
//! What is inside JSON's strings.

/// How many bytes come before the first quote, backslash or control character. Tests eight at a time.
#[inline]
pub fn plain_run(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    let (words, tail) = bytes.as_chunks();
    for (index, word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(*word);
        // Flipping one bit turns a quote into a space and leaves controls as controls, so one test finds both.
        let control_or_quote = (word ^ (ONES * 0x02)).wrapping_sub(ONES * 0x21);
        let backslash = (word ^ (ONES * 0x5c)).wrapping_sub(ONES);
        let special = (control_or_quote | backslash) & !word & (ONES * 0x80);
        if special != 0 {
            return 8 * index + special.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|byte| !matches!(byte, ..0x20 | b'"' | b'\\')).count()
}

/// The character of the escape that starts the bytes, and the escape's size.
pub fn unescape(bytes: &[u8]) -> Option<(char, usize)> {
    let unit = |at: usize| match bytes.get(at..at + 6)? {
        [b'\\', b'u', digits @ ..] => {
            digits.iter().try_fold(0, |sum, &digit| Some(sum * 16 + char::from(digit).to_digit(16)?))
        }
        _ => None,
    };
    let character = match bytes.get(1)? {
        &plain @ (b'"' | b'\\' | b'/') => plain.into(),
        b'b' => '\x08',
        b't' => '\t',
        b'n' => '\n',
        b'f' => '\x0c',
        b'r' => '\r',
        _ => {
            return match unit(0)? {
                high @ 0xd800..0xdc00 => {
                    let low = unit(6).filter(|low| (0xdc00..0xe000).contains(low))?;
                    Some((char::from_u32(0x1_0000 + ((high - 0xd800) << 10) + (low - 0xdc00))?, 12))
                }
                single => Some((char::from_u32(single)?, 6)),
            };
        }
    };
    Some((character, 2))
}

// packetsmith:if bytes
/// Takes both alphabets, with whole padding or none, and ignores spare bits.
pub fn decode_base64(text: &str) -> Option<Vec<u8>> {
    use base64::Engine as _;
    use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

    const LENIENT: GeneralPurpose = GeneralPurpose::new(
        &base64::alphabet::STANDARD,
        GeneralPurposeConfig::new()
            .with_decode_allow_trailing_bits(true)
            .with_decode_padding_mode(DecodePaddingMode::Indifferent),
    );
    if text.ends_with('=') && !text.len().is_multiple_of(4) {
        return None;
    }
    LENIENT.decode(text).or_else(|_| LENIENT.decode(text.replace('-', "+").replace('_', "/"))).ok()
}
// packetsmith:end
