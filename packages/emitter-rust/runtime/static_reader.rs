// packetsmith:file static
//! Reads the static layouts, where the generator has worked out every offset.

use std::collections::HashMap;

// packetsmith:if temporal
use chrono::{DateTime, FixedOffset, NaiveTime, Utc};
// packetsmith:end

// packetsmith:if temporal
use super::time::{self, Moment};
// packetsmith:end
use super::{
    Bounds, Codec, Depth, ErrorCode, IntRange, Length, MapKey, Member, Number, PacketError, ReadOptions, Result, Slots,
    Step, binary, utf8, within_capacity,
};

/// A place in input that is known to have the packet's size.
#[derive(Clone, Copy)]
pub struct StaticReader<'a> {
    bytes: &'a [u8],
    bounds: Bounds<'a>,
    depth: Depth,
}

impl<'a> StaticReader<'a> {
    /// Reads a packet of `size` bytes, whose body counts its offsets from `base`.
    #[inline]
    pub fn read<P: Codec>(
        bytes: &'a [u8],
        options: &'a ReadOptions,
        size: usize,
        base: usize,
        body: impl FnOnce(Self) -> Result<P>,
    ) -> Result<P> {
        binary::expect_id::<P>(binary::id_of(bytes)?)?;
        if bytes.len() != size {
            return Err(PacketError::expected(ErrorCode::Malformed, format!("{size} bytes"), bytes.len()));
        }
        let bounds = Bounds::reading(options);
        body(Self { bytes, bounds, depth: bounds.depth() }.at(base).deeper()?)
    }

    #[inline]
    pub fn at(self, offset: usize) -> Self {
        Self { bytes: &self.bytes[offset..], ..self }
    }

    /// Reads a field if its presence byte is set.
    #[inline]
    pub fn if_present<T>(self, offset: usize, read: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        if self.at(offset).bool()? { read().map(Some) } else { Ok(None) }
    }

    #[inline]
    pub fn bool(self) -> Result<bool> {
        binary::flag(self.bytes[0].into())
    }

    #[inline]
    pub fn int(self, range: IntRange) -> Result<i64> {
        self.bounds.int(load(self.bytes), range)
    }

    #[inline]
    pub fn number<T: Number>(self) -> Result<T> {
        Ok(load(self.bytes))
    }

    #[inline]
    pub fn member<E: Member>(self) -> Result<E> {
        E::read_value(load(self.bytes))
    }

    #[inline]
    pub fn text(self, length: Length) -> Result<String> {
        let text = utf8(self.run(length)?)?;
        self.bounds.text(text, length)?;
        Ok(text.to_owned())
    }

    #[inline]
    pub fn bytes(self, length: Length) -> Result<Vec<u8>> {
        self.bounds.bytes(self.count(), length)?;
        self.run(length).map(<[u8]>::to_vec)
    }

    // packetsmith:if temporal
    #[inline]
    pub fn datetime(self) -> Result<DateTime<Utc>> {
        time::datetime_from_wire(load(self.bytes))
    }

    pub fn datetime_offset(self) -> Result<DateTime<FixedOffset>> {
        Moment { micros: load(self.bytes), minutes: load(&self.bytes[8..]) }.to_native()
    }

    #[inline]
    pub fn time(self) -> Result<NaiveTime> {
        time::time_from_wire(load(self.bytes))
    }
    // packetsmith:end

    #[inline]
    pub fn packet<P: Codec>(self, body: impl FnOnce(Self) -> Result<P>) -> Result<P> {
        binary::expect_id::<P>(load(self.bytes))?;
        body(self.deeper()?)
    }

    /// Reads a list of numbers that lie side by side from `first_at`. This loop compiles to a block copy.
    #[inline]
    pub fn numbers<T: Number>(self, count_at: usize, first_at: usize, length: Length) -> Result<Vec<T>> {
        let count = self.deeper()?.at(count_at).count();
        self.bounds.list(count, length)?;
        Ok(self.bytes[first_at..first_at + count * size_of::<T>()].chunks_exact(size_of::<T>()).map(load).collect())
    }

    /// `read` is told whether the item is the first, which may be padded unlike the rest.
    #[inline]
    pub fn list<T>(self, slots: Slots, length: Length, read: impl Fn(Self, bool) -> Result<T>) -> Result<Vec<T>> {
        let (inner, count) = (self.deeper()?, self.at(slots.count_at).count());
        self.bounds.list(count, length)?;
        let mut items = Vec::with_capacity(count);
        for index in 0..count {
            let item = read(inner.at(index * slots.stride), index == 0);
            items.push(item.map_err(|error| error.inside(Step::Index(index)))?);
        }
        Ok(items)
    }

    pub fn map<K: MapKey, V>(
        self,
        slots: Slots,
        length: Length,
        read_key: impl Fn(Self, bool) -> Result<K>,
        read_item: impl Fn(Self, bool) -> Result<V>,
    ) -> Result<HashMap<K, V>> {
        let (inner, count) = (self.deeper()?, self.at(slots.count_at).count());
        self.bounds.map(count, length)?;
        let mut map = HashMap::with_capacity(count);
        for index in 0..count {
            let entry = inner.at(index * slots.stride);
            let key = read_key(entry, index == 0)?;
            let item = read_item(entry, index == 0).map_err(|error| error.inside(key.step()))?;
            map.insert(key, item);
        }
        Ok(map)
    }

    #[inline]
    fn count(self) -> usize {
        load::<u32>(self.bytes) as usize
    }

    #[inline]
    fn run(self, length: Length) -> Result<&'a [u8]> {
        within_capacity(self.count(), length)?;
        Ok(&self.bytes[4..4 + self.count()])
    }

    #[inline]
    fn deeper(mut self) -> Result<Self> {
        self.depth.enter().map(|()| self)
    }
}

#[inline]
fn load<T: Number>(bytes: &[u8]) -> T {
    let mut word = [0; 8];
    word[..size_of::<T>()].copy_from_slice(&bytes[..size_of::<T>()]);
    T::from_wire(u64::from_le_bytes(word))
}
