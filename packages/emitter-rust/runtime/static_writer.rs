// packetsmith:file static
//! Writes the static layouts, where the generator has worked out every offset.

use std::collections::HashMap;

// packetsmith:if temporal
use chrono::{DateTime, FixedOffset, NaiveTime, Utc};
// packetsmith:end

use super::sorting::with_sorted;
// packetsmith:if temporal
use super::time::{self, Moment};
// packetsmith:end
use super::{Bounds, Codec, Depth, IntRange, Length, MapKey, Member, Number, Result, Step};

/// Where a list or map has its count, and how far apart its entries are.
#[derive(Clone, Copy)]
pub struct Slots {
    pub count_at: usize,
    pub stride: usize,
}

/// A place in a packet's zeroed bytes.
pub struct StaticWriter<'a> {
    bytes: &'a mut [u8],
    depth: Depth,
}

impl StaticWriter<'_> {
    /// Appends a packet of `size` bytes, whose body counts its offsets from `base`.
    #[inline]
    pub fn write(
        out: &mut Vec<u8>,
        header: &[u8; 6],
        size: usize,
        base: usize,
        body: impl FnOnce(&mut StaticWriter<'_>) -> Result<()>,
    ) -> Result<()> {
        let start = out.len();
        out.resize(start + size, 0);
        let bytes = &mut out[start..start + size];
        bytes[..header.len()].copy_from_slice(header);
        body(&mut StaticWriter { bytes, depth: Bounds::WRITING.depth() }.at(base).deeper()?)
    }

    #[inline]
    pub fn at(&mut self, offset: usize) -> StaticWriter<'_> {
        StaticWriter { bytes: &mut self.bytes[offset..], depth: self.depth }
    }

    /// Sets a presence byte.
    #[inline]
    pub fn present(&mut self, offset: usize) {
        self.bytes[offset] = 1;
    }

    #[inline]
    pub fn bool(&mut self, value: bool) -> Result<()> {
        self.number(u8::from(value))
    }

    #[inline]
    pub fn int(&mut self, value: i64, range: IntRange) -> Result<()> {
        self.number(Bounds::WRITING.int(value, range)?)
    }

    #[inline]
    pub fn number<T: Number>(&mut self, value: T) -> Result<()> {
        store(self.bytes, value);
        Ok(())
    }

    #[inline]
    pub fn member(&mut self, member: impl Member) -> Result<()> {
        self.number(member.spelling().1)
    }

    #[inline]
    pub fn text(&mut self, text: &str, length: Length) -> Result<()> {
        Bounds::WRITING.text(text, length)?;
        self.run(text.as_bytes())
    }

    #[inline]
    pub fn bytes(&mut self, bytes: &[u8], length: Length) -> Result<()> {
        Bounds::WRITING.bytes(bytes.len(), length)?;
        self.run(bytes)
    }

    // packetsmith:if temporal
    #[inline]
    pub fn datetime(&mut self, value: DateTime<Utc>) -> Result<()> {
        self.number(time::datetime_to_wire(value)?)
    }

    pub fn datetime_offset(&mut self, value: DateTime<FixedOffset>) -> Result<()> {
        let moment = Moment::from_native(value)?;
        self.number(moment.micros)?;
        self.at(8).number(moment.minutes)
    }

    #[inline]
    pub fn time(&mut self, value: NaiveTime) -> Result<()> {
        self.number(time::time_to_wire(value)?)
    }
    // packetsmith:end

    #[inline]
    pub fn packet<P: Codec>(
        &mut self,
        packet: &P,
        body: impl FnOnce(&P, &mut StaticWriter<'_>) -> Result<()>,
    ) -> Result<()> {
        self.number(P::PROFILE.id)?;
        body(packet, &mut self.at(0).deeper()?)
    }

    /// Writes a list of numbers that lie side by side from `first_at`. This loop compiles to a block copy.
    #[inline]
    pub fn numbers<T: Number>(&mut self, count_at: usize, first_at: usize, items: &[T], length: Length) -> Result<()> {
        Bounds::WRITING.list(items.len(), length)?;
        self.at(count_at).deeper()?.number(items.len() as u32)?;
        let slots = self.bytes[first_at..first_at + size_of_val(items)].chunks_exact_mut(size_of::<T>());
        slots.zip(items).for_each(|(slot, &item)| store(slot, item));
        Ok(())
    }

    /// `write` is told whether the item is the first, which may be padded unlike the rest.
    #[inline]
    pub fn list<T>(
        &mut self,
        slots: Slots,
        items: &[T],
        length: Length,
        write: impl Fn(&mut StaticWriter<'_>, bool, &T) -> Result<()>,
    ) -> Result<()> {
        Bounds::WRITING.list(items.len(), length)?;
        let mut inner = self.at(0).deeper()?;
        inner.at(slots.count_at).number(items.len() as u32)?;
        items.iter().enumerate().try_for_each(|(index, item)| {
            write(&mut inner.at(index * slots.stride), index == 0, item)
                .map_err(|error| error.inside(Step::Index(index)))
        })
    }

    pub fn map<K: MapKey, V>(
        &mut self,
        slots: Slots,
        map: &HashMap<K, V>,
        length: Length,
        write_key: impl Fn(&mut StaticWriter<'_>, bool, &K) -> Result<()>,
        write_item: impl Fn(&mut StaticWriter<'_>, bool, &V) -> Result<()>,
    ) -> Result<()> {
        Bounds::WRITING.map(map.len(), length)?;
        let mut inner = self.at(0).deeper()?;
        inner.at(slots.count_at).number(map.len() as u32)?;
        with_sorted(map.iter(), |entries| {
            entries.iter().enumerate().try_for_each(|(index, &(key, item))| {
                let mut entry = inner.at(index * slots.stride);
                write_key(&mut entry, index == 0, key)?;
                write_item(&mut entry, index == 0, item).map_err(|error| error.inside(key.step()))
            })
        })
    }

    #[inline]
    fn run(&mut self, bytes: &[u8]) -> Result<()> {
        self.bytes[4..4 + bytes.len()].copy_from_slice(bytes);
        self.number(bytes.len() as u32)
    }

    #[inline]
    fn deeper(mut self) -> Result<Self> {
        self.depth.enter().map(|()| self)
    }
}

#[inline]
fn store<T: Number>(bytes: &mut [u8], value: T) {
    bytes[..size_of::<T>()].copy_from_slice(&value.to_wire().to_le_bytes()[..size_of::<T>()]);
}
