//! Finds out which packet an input is, for the dispatching readers.

use std::borrow::Cow;

// packetsmith:if json
use super::JsonSyntax;
// packetsmith:end
// packetsmith:if json msgpack
use super::KeyedReader;
// packetsmith:end
// packetsmith:if msgpack
use super::MsgPackSyntax;
// packetsmith:end
// packetsmith:if binary
use super::binary;
// packetsmith:end
use super::{Codec, Input, PacketError, ReadOptions, Result, format_is_off, wrong_packet};

/// What an input says that it is. The keyed formats give a path, and the binary layouts an id.
pub enum Identity<'a> {
    Path(Cow<'a, str>),
    Id(i32),
}

impl<'a> Identity<'a> {
    #[allow(unreachable_patterns, unused_variables, reason = "each format may be off")]
    pub fn of(input: Input<'a>, options: &'a ReadOptions) -> Result<Self> {
        match input {
            // packetsmith:if json
            Input::Json(text) => KeyedReader::peek(JsonSyntax::new(text), options).map(Self::Path),
            // packetsmith:end
            // packetsmith:if msgpack
            Input::MsgPack(bytes) => KeyedReader::peek(MsgPackSyntax::new(bytes), options).map(Self::Path),
            // packetsmith:end
            // packetsmith:if binary
            Input::Binary(_, bytes) => binary::id_of(bytes).map(Self::Id),
            // packetsmith:end
            _ => Err(format_is_off(input.format())),
        }
    }

    /// In a form that one `match` can test against every packet's `TYPE` and `ID`.
    pub fn path_or_id(&self) -> (Option<&str>, Option<i32>) {
        match self {
            Self::Path(path) => (Some(path), None),
            Self::Id(id) => (None, Some(*id)),
        }
    }

    pub fn unknown(&self) -> PacketError {
        match self {
            Self::Path(path) => wrong_packet("a known packet", path),
            Self::Id(id) => wrong_packet("a known packet id", id),
        }
    }
}

/// Reads a packet into its variant of `AnyPacket`. As a call of its own, it keeps the dispatcher's stack frame small.
#[inline(never)]
pub fn read_variant<P: Codec, Any>(input: Input<'_>, options: &ReadOptions, variant: fn(P) -> Any) -> Result<Any> {
    P::read_root(input, options).map(variant)
}
