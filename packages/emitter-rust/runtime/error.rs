//! The error of every call.

use std::fmt::{self, Display};
use std::io;

use super::Step;

pub type Result<T, E = PacketError> = std::result::Result<T, E>;

/// The kind of a [`PacketError`]. Codes are the same in every language.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum ErrorCode {
    /// The input is not of this format, is cut short, or has trailing data.
    Malformed,
    /// A header names another format, or the call needs one that is off.
    WrongFormat,
    /// The path or id is another packet's, or unknown.
    WrongPacket,
    /// A value is not of its field's type.
    WrongType,
    /// A required field is absent.
    Missing,
    /// A key or id is unknown, and the schema rejects those.
    UnknownField,
    /// An enum has no such member, and no fallback.
    UnknownEnum,
    /// The type cannot hold the value, or an `int` is past its limits.
    OutOfRange,
    /// A limit or a capacity is exceeded.
    Limit,
    /// A validation rule fails.
    Invalid,
    /// A checksum is wrong.
    ChecksumMismatch,
    /// A frame has no checksum, and the reader demands one.
    ChecksumMissing,
    /// The input ends inside a frame.
    Truncated,
}

impl ErrorCode {
    /// The code as every language spells it, such as `wrong_type`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Malformed => "malformed",
            Self::WrongFormat => "wrong_format",
            Self::WrongPacket => "wrong_packet",
            Self::WrongType => "wrong_type",
            Self::Missing => "missing",
            Self::UnknownField => "unknown_field",
            Self::UnknownEnum => "unknown_enum",
            Self::OutOfRange => "out_of_range",
            Self::Limit => "limit",
            Self::Invalid => "invalid",
            Self::ChecksumMismatch => "checksum_mismatch",
            Self::ChecksumMissing => "checksum_missing",
            Self::Truncated => "truncated",
        }
    }
}

impl Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// Why a packet could not be read or written.
// Boxed, so that a `Result` of it fits in registers.
#[derive(Clone, PartialEq, Eq)]
pub struct PacketError(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    code: ErrorCode,
    path: String,
    /// Whether a dot must come between `path` and what is put before it.
    starts_with_field: bool,
    rule: Option<&'static str>,
    message: String,
    offset: Option<u64>,
    checksums: Option<(u32, u32)>,
}

impl PacketError {
    /// The kind of fault.
    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    /// Where the fault is, such as `items[2].name`. Empty for the packet itself.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// For [`ErrorCode::Invalid`]: the validation key, or the cross-field rule's name.
    pub fn rule(&self) -> Option<&'static str> {
        self.0.rule
    }

    /// What was expected and what was found.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// For [`ErrorCode::Truncated`]: where the last whole frame ends.
    pub fn offset(&self) -> Option<u64> {
        self.0.offset
    }

    /// For [`ErrorCode::ChecksumMismatch`]: the checksum that the input carries.
    pub fn expected_checksum(&self) -> Option<u32> {
        self.0.checksums.map(|(expected, _)| expected)
    }

    /// For [`ErrorCode::ChecksumMismatch`]: the checksum that its bytes have.
    pub fn actual_checksum(&self) -> Option<u32> {
        self.0.checksums.map(|(_, actual)| actual)
    }

    #[cold]
    pub(super) fn new(code: ErrorCode, message: String) -> Self {
        let path = String::new();
        Self(Box::new(Details {
            code,
            path,
            starts_with_field: false,
            rule: None,
            message,
            offset: None,
            checksums: None,
        }))
    }

    #[cold]
    #[inline(never)]
    pub(super) fn expected(code: ErrorCode, expected: impl Display, found: impl Display) -> Self {
        Self::new(code, format!("expected {expected}, found {found}"))
    }

    pub(super) fn with_rule(mut self, rule: &'static str) -> Self {
        self.0.rule = Some(rule);
        self
    }

    pub(super) fn with_offset(mut self, offset: u64) -> Self {
        self.0.offset = Some(offset);
        self
    }

    pub(super) fn with_checksums(mut self, expected: u32, actual: u32) -> Self {
        self.0.checksums = Some((expected, actual));
        self
    }

    /// Paths are built from the inside out as an error returns, so a call that succeeds pays nothing for them.
    #[cold]
    #[inline(never)]
    pub(super) fn inside(mut self, step: Step<'_>) -> Self {
        self.prepend(step);
        self
    }

    pub(super) fn prepend(&mut self, step: Step<'_>) {
        let dot = if self.0.starts_with_field { "." } else { "" };
        self.0.path = format!("{step}{dot}{}", self.0.path);
        self.0.starts_with_field = matches!(step, Step::Field(_));
    }
}

impl Display for PacketError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path().is_empty() {
            write!(f, "{}: ", self.path())?;
        }
        f.write_str(self.message())
    }
}

impl fmt::Debug for PacketError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PacketError")
            .field("code", &self.code())
            .field("path", &self.path())
            .field("rule", &self.rule())
            .field("message", &self.message())
            .finish()
    }
}

impl std::error::Error for PacketError {}

impl From<PacketError> for io::Error {
    fn from(error: PacketError) -> Self {
        let is_cut = error.code() == ErrorCode::Truncated;
        Self::new(if is_cut { io::ErrorKind::UnexpectedEof } else { io::ErrorKind::InvalidData }, error)
    }
}

/// The value of a required field.
#[inline]
pub fn required<T>(value: Option<T>, field: &str) -> Result<T> {
    value.ok_or_else(|| PacketError::expected(ErrorCode::Missing, "a value", "none").inside(Step::Field(field)))
}

/// The error for a path or id that names none of the packets that may stand here.
#[cold]
pub fn wrong_packet(expected: &str, found: impl fmt::Debug) -> PacketError {
    PacketError::expected(ErrorCode::WrongPacket, expected, format_args!("{:.80}", format!("{found:?}")))
}

#[cold]
pub(super) fn unknown_field(name: &str) -> PacketError {
    PacketError::expected(ErrorCode::UnknownField, "a field of the packet", "another").inside(Step::Field(name))
}

#[inline]
pub(super) fn utf8(bytes: &[u8]) -> Result<&str> {
    std::str::from_utf8(bytes).map_err(|error| PacketError::expected(ErrorCode::Malformed, "valid UTF-8", error))
}
