// packetsmith:file tlv
//! Reads `tlv`.

use std::collections::HashMap;

// packetsmith:if temporal
use chrono::{DateTime, FixedOffset, NaiveTime, Utc};
// packetsmith:end

// packetsmith:if temporal
use super::time::{self, Moment};
// packetsmith:end
use super::{
    Allowance, Bounds, Codec, Depth, ErrorCode, IntRange, Length, MapKey, Member, Number, PacketError, ReadOptions,
    Result, Step, binary, settings, unknown_field, utf8, varint,
};
// packetsmith:if tlv_any
use super::{Dynamic, KeyedReader, MsgPackSyntax};
// packetsmith:end

/// A packet or a union that can be read from `tlv`.
pub trait ReadTlv: Sized {
    fn read_tlv(r: &mut TlvReader<'_>) -> Result<Self>;
}

impl<P: ReadTlv> ReadTlv for Box<P> {
    fn read_tlv(r: &mut TlvReader<'_>) -> Result<Self> {
        P::read_tlv(r).map(Self::new)
    }
}

pub struct TlvReader<'a> {
    /// What is left of the innermost container.
    rest: &'a [u8],
    bounds: Bounds<'a>,
    depth: Depth,
    allowance: Allowance,
}

impl<'a> TlvReader<'a> {
    #[inline]
    pub fn read<P: Codec + ReadTlv>(input: &'a [u8], options: &'a ReadOptions) -> Result<P> {
        binary::expect_id::<P>(binary::id_of(input)?)?;
        let Some((length, body)) = input[binary::HEADER_SIZE..].split_first_chunk() else {
            return Err(cut_short());
        };
        let (length, end) = (u32::from_le_bytes(*length), body.len());
        if length as usize != end {
            return Err(PacketError::expected(ErrorCode::Malformed, format_args!("a body of {length} bytes"), end));
        }
        let bounds = Bounds::reading(options);
        let mut reader = Self { rest: body, bounds, depth: bounds.depth(), allowance: Allowance(end) };
        reader.depth.enter()?;
        P::read_tlv(&mut reader)
    }

    /// The tag of the packet's next field, if it has one more.
    #[inline(always)]
    pub fn tag(&mut self) -> Result<Option<u64>> {
        if self.rest.is_empty() { Ok(None) } else { self.structural().map(Some) }
    }

    /// Skips the value of a tag that is none of the packet's. `fields` has their ids and names.
    #[cold]
    pub fn skip(&mut self, tag: u64, fields: &[(u64, &str)]) -> Result<()> {
        let (id, kind) = (tag >> 3, tag & 7);
        if kind > 1 {
            return Err(PacketError::expected(ErrorCode::Malformed, "kind 0 or 1", kind));
        }
        if let Some((_, name)) = fields.iter().find(|field| field.0 == id) {
            let error = PacketError::expected(ErrorCode::WrongType, format_args!("kind {}", kind ^ 1), kind);
            return Err(error.inside(Step::Field(name)));
        }
        if settings::REJECT_UNKNOWN_FIELDS {
            return Err(unknown_field(&format!("#{id}")));
        }
        if kind == 0 { self.structural().map(drop) } else { self.run().map(drop) }
    }

    #[inline(always)]
    pub fn bool(&mut self) -> Result<bool> {
        binary::flag(self.structural()?)
    }

    #[inline]
    pub fn int(&mut self, range: IntRange) -> Result<i64> {
        self.bounds.int(self.number()?, range)
    }

    #[inline(always)]
    pub fn number<T: Number>(&mut self) -> Result<T> {
        let bits;
        (bits, self.rest) = varint::read::<T>(self.rest)?;
        let width = 8 * size_of::<T>() as u32;
        if bits.checked_shr(width).unwrap_or(0) == 0 { Ok(T::from_wire(bits)) } else { Err(too_wide(bits, width)) }
    }

    #[inline]
    pub fn member<E: Member>(&mut self) -> Result<E> {
        E::read_value(self.number()?)
    }

    #[inline(always)]
    pub fn text(&mut self, length: Length) -> Result<String> {
        let text = utf8(self.run()?)?;
        self.bounds.text(text, length)?;
        Ok(text.to_owned())
    }

    #[inline]
    pub fn bytes(&mut self, length: Length) -> Result<Vec<u8>> {
        let bytes = self.run()?;
        self.bounds.bytes(bytes.len(), length)?;
        Ok(bytes.to_vec())
    }

    // packetsmith:if temporal
    #[inline]
    pub fn datetime(&mut self) -> Result<DateTime<Utc>> {
        time::datetime_from_wire(self.number()?)
    }

    pub fn datetime_offset(&mut self) -> Result<DateTime<FixedOffset>> {
        self.delimited(|r| Moment { micros: r.number()?, minutes: r.number()? }.to_native())
    }

    #[inline]
    pub fn time(&mut self) -> Result<NaiveTime> {
        time::time_from_wire(self.number()?)
    }
    // packetsmith:end

    // packetsmith:if tlv_any
    pub fn any<V: Dynamic>(&mut self, embedded: bool) -> Result<V> {
        KeyedReader::whole(MsgPackSyntax::new(self.run()?), self.bounds, self.depth, |r| r.any(embedded))
    }
    // packetsmith:end

    #[inline]
    pub fn packet<P: ReadTlv>(&mut self) -> Result<P> {
        self.container(P::read_tlv)
    }

    #[inline]
    pub fn list<T>(&mut self, length: Length, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.container(|r| {
            let count = r.size()?;
            r.bounds.list(count, length)?;
            let mut items = Vec::with_capacity(r.allowance.grant::<T>(count));
            for index in 0..count {
                items.push(read(r).map_err(|error| error.inside(Step::Index(index)))?);
            }
            Ok(items)
        })
    }

    #[inline]
    pub fn map<K: MapKey, V>(
        &mut self,
        length: Length,
        read_key: impl Fn(&mut Self) -> Result<K>,
        read_item: impl Fn(&mut Self) -> Result<V>,
    ) -> Result<HashMap<K, V>> {
        self.container(|r| {
            let count = r.size()?;
            r.bounds.map(count, length)?;
            let mut map = HashMap::with_capacity(r.allowance.grant::<(K, V)>(count));
            for _ in 0..count {
                let key = read_key(r)?;
                let item = read_item(r).map_err(|error| error.inside(key.step()))?;
                map.insert(key, item);
            }
            Ok(map)
        })
    }

    #[inline]
    fn container<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth.enter()?;
        let result = self.delimited(read);
        self.depth.leave();
        result
    }

    /// Reads a length, and then content that must fill it.
    #[inline]
    fn delimited<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let content = self.run()?;
        let after = std::mem::replace(&mut self.rest, content);
        let result = read(self);
        if result.is_ok() && !self.rest.is_empty() {
            return Err(PacketError::expected(ErrorCode::Malformed, "the end of the value", "more bytes"));
        }
        self.rest = after;
        result
    }

    #[inline(always)]
    fn run(&mut self) -> Result<&'a [u8]> {
        let size = self.size()?;
        self.rest.split_off(..size).ok_or_else(cut_short)
    }

    #[inline(always)]
    fn size(&mut self) -> Result<usize> {
        Ok(usize::try_from(self.structural()?).unwrap_or(usize::MAX))
    }

    /// Reads a varint that is no field's number, and so is `malformed` past 64 bits. Most are one byte.
    #[inline(always)]
    fn structural(&mut self) -> Result<u64> {
        let value;
        (value, self.rest) = match *self.rest {
            [byte @ ..0x80, ref rest @ ..] => (byte.into(), rest),
            _ => varint::read_any(self.rest, ErrorCode::Malformed)?,
        };
        Ok(value)
    }
}

#[cold]
fn cut_short() -> PacketError {
    PacketError::expected(ErrorCode::Malformed, "more bytes", "the end")
}

#[cold]
#[inline(never)]
fn too_wide(bits: u64, width: u32) -> PacketError {
    PacketError::expected(ErrorCode::OutOfRange, format_args!("at most {width} bits"), bits)
}
