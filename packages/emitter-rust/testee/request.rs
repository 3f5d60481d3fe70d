//! One line of the protocol.

// packetsmith:if checksums
use crate::generated::Checksum;
// packetsmith:end
// packetsmith:if frames
use crate::generated::Verify;
// packetsmith:end
use crate::generated::{Format, ReadOptions, SecurityLimits, WriteOptions};

#[derive(Clone, Copy, PartialEq)]
pub enum Verb {
    Relay,
    Validate,
    Stream,
}

pub struct Side {
    pub format: Format,
    pub framed: bool,
}

pub struct Request {
    pub verb: Verb,
    /// None for the dispatching reader.
    pub packet: Option<usize>,
    pub input: Side,
    pub output: Side,
    pub read_options: ReadOptions,
    pub write_options: WriteOptions,
    // packetsmith:if frames
    pub skip_damage: bool,
    pub chunk_size: usize,
    // packetsmith:end
    pub bytes: Vec<u8>,
}

impl Request {
    pub fn parse(line: &str) -> Self {
        let words: Vec<&str> = line.split(' ').collect();
        let flag = |index: usize| words[index] == "1";
        let code = |index: usize| words[index].parse().unwrap();
        let side = |index: usize| Side { format: Format::from_code(code(index)).unwrap(), framed: flag(index + 2) };
        let digit = |digit: u8| char::from(digit).to_digit(16).unwrap() as u8;
        Self {
            verb: match words[0] {
                "relay" => Verb::Relay,
                "validate" => Verb::Validate,
                _ => Verb::Stream,
            },
            packet: words[1].parse().ok(),
            input: side(2),
            output: side(6),
            read_options: ReadOptions {
                unchecked: flag(5),
                limits: if flag(11) { SecurityLimits::STRICT } else { SecurityLimits::DEFAULT },
                // packetsmith:if binary
                checksum: Checksum::from_code(code(3)),
                // packetsmith:end
                // packetsmith:if frames
                verify: match words[10] {
                    "auto" => Some(Verify::Auto),
                    "always" => Some(Verify::Always),
                    "never" => Some(Verify::Never),
                    _ => None,
                },
                // packetsmith:end
            },
            write_options: WriteOptions {
                unchecked: flag(9),
                // packetsmith:if checksums
                checksum: Checksum::from_code(code(7)),
                // packetsmith:end
            },
            // packetsmith:if frames
            skip_damage: flag(12),
            chunk_size: words[13].parse().unwrap(),
            // packetsmith:end
            bytes: words[14].as_bytes().chunks_exact(2).map(|pair| digit(pair[0]) * 16 + digit(pair[1])).collect(),
        }
    }
}

pub fn hex(bytes: &[u8]) -> String {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xf]);
    let text: String = digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect();
    if text.is_empty() { "-".to_owned() } else { text }
}
