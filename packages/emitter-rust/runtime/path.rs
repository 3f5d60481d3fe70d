//! The paths that place an error in a packet.

use std::fmt::{self, Display, Write as _};
use std::hash::Hash;

use super::Result;

/// One part of a path.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    Field(&'a str),
    Index(usize),
    IntegerKey(i128),
    TextKey(&'a str),
}

impl Display for Step<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Field(name) => f.write_str(name),
            Self::Index(index) => write!(f, "[{index}]"),
            Self::IntegerKey(key) => write!(f, "[{key}]"),
            Self::TextKey(key) => {
                f.write_str("[\"")?;
                for character in key.chars() {
                    match short_escape(character) {
                        Some(letter) => write!(f, "\\{letter}")?,
                        None if character < ' ' => write!(f, "\\u{:04x}", u32::from(character))?,
                        None => f.write_char(character)?,
                    }
                }
                f.write_str("\"]")
            }
        }
    }
}

/// What follows the backslash, for the characters that JSON escapes with a single one.
pub(super) fn short_escape(character: char) -> Option<char> {
    match character {
        '"' | '\\' => Some(character),
        '\x08' => Some('b'),
        '\t' => Some('t'),
        '\n' => Some('n'),
        '\x0c' => Some('f'),
        '\r' => Some('r'),
        _ => None,
    }
}

/// A string or an integer.
pub trait MapKey: Ord + Hash {
    fn step(&self) -> Step<'_>;
}

impl MapKey for String {
    fn step(&self) -> Step<'_> {
        Step::TextKey(self)
    }
}

/// Puts a field before the path of an error.
pub trait InField {
    fn in_field(self, name: &str) -> Self;
}

impl<T> InField for Result<T> {
    #[inline]
    fn in_field(self, name: &str) -> Self {
        self.map_err(|error| error.inside(Step::Field(name)))
    }
}
