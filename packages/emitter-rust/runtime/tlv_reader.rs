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
    input: &'a [u8],
    at: usize,
    /// Where the innermost container ends.
    end: usize,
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
        let mut reader = Self { input: body, at: 0, end, bounds, depth: bounds.depth(), allowance: Allowance(end) };
        reader.depth.enter()?;
        P::read_tlv(&mut reader)
    }

    /// The tag of the packet's next field, if it has one more.
    #[inline]
    pub fn tag(&mut self) -> Result<Option<u64>> {
        if self.at < self.end { self.varint(ErrorCode::Malformed).map(Some) } else { Ok(None) }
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
        if kind == 0 { self.varint(ErrorCode::Malformed).map(drop) } else { self.run().map(drop) }
    }

    #[inline]
    pub fn bool(&mut self) -> Result<bool> {
        binary::flag(self.varint(ErrorCode::Malformed)?)
    }

    #[inline]
    pub fn int(&mut self, range: IntRange) -> Result<i64> {
        self.bounds.int(self.number()?, range)
    }

    #[inline]
    pub fn number<T: Number>(&mut self) -> Result<T> {
        let bits = self.varint(ErrorCode::OutOfRange)?;
        let width = 8 * size_of::<T>() as u32;
        if bits.checked_shr(width).unwrap_or(0) == 0 { Ok(T::from_wire(bits)) } else { Err(too_wide(bits, width)) }
    }

    #[inline]
    pub fn member<E: Member>(&mut self) -> Result<E> {
        E::read_value(self.number()?)
    }

    #[inline]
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
        let size = self.run()?.len();
        let outer_end = std::mem::replace(&mut self.end, self.at);
        self.at -= size;
        let result = read(self);
        if result.is_ok() && self.at != self.end {
            return Err(PacketError::expected(ErrorCode::Malformed, "the end of the value", "more bytes"));
        }
        self.end = outer_end;
        result
    }

    #[inline]
    fn run(&mut self) -> Result<&'a [u8]> {
        let size = self.size()?;
        let bytes = self.input[self.at..self.end].get(..size).ok_or_else(cut_short)?;
        self.at += size;
        Ok(bytes)
    }

    #[inline]
    fn size(&mut self) -> Result<usize> {
        Ok(usize::try_from(self.varint(ErrorCode::Malformed)?).unwrap_or(usize::MAX))
    }

    /// `overflow` is the fault of a varint that has more than 64 bits.
    #[inline]
    fn varint(&mut self, overflow: ErrorCode) -> Result<u64> {
        // These look past the end of the container, which is tested afterwards.
        let quick = match self.input.get(self.at) {
            Some(&byte @ ..0x80) => Some((byte.into(), 1)),
            _ => self.input.get(self.at..).and_then(<[u8]>::first_chunk).and_then(varint::read),
        };
        match quick {
            Some((value, size)) if self.at + size <= self.end => {
                self.at += size;
                Ok(value)
            }
            _ => self.varint_by_bytes(overflow),
        }
    }

    #[inline(never)]
    fn varint_by_bytes(&mut self, overflow: ErrorCode) -> Result<u64> {
        let mut value = 0;
        for (index, &byte) in self.input[self.at..self.end].iter().take(varint::MAX_SIZE).enumerate() {
            value |= u64::from(byte & 0x7f) << (7 * index);
            if byte < 0x80 {
                self.at += index + 1;
                let fits = index + 1 < varint::MAX_SIZE || byte <= 1;
                return if fits { Ok(value) } else { Err(PacketError::expected(overflow, "at most 64 bits", "more")) };
            }
        }
        Err(PacketError::expected(ErrorCode::Malformed, "a varint of at most 10 bytes", "one that does not end"))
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
