// packetsmith:file keyed tlv
//! Writes values one after another: what JSON, MessagePack and `tlv` have in common.

use std::collections::HashMap;
use std::marker::PhantomData;

// packetsmith:if temporal
use chrono::{DateTime, FixedOffset, NaiveTime, Utc};
// packetsmith:end

use super::sorting::with_sorted;
// packetsmith:if temporal
use super::time::{self, Moment};
// packetsmith:end
use super::{Bounds, Depth, IntRange, Integer, Length, MapKey, Member, Result, Step};

#[derive(Clone, Copy, PartialEq)]
pub enum Container {
    Packet,
    List,
    Map,
}

/// How a format spells values that are known to be within bounds.
pub trait Spelling {
    fn bool(out: &mut Vec<u8>, value: bool);
    fn int(out: &mut Vec<u8>, value: i64);
    fn integer<T: Integer>(out: &mut Vec<u8>, value: T);
    fn f32(out: &mut Vec<u8>, value: f32);
    fn f64(out: &mut Vec<u8>, value: f64);
    fn text(out: &mut Vec<u8>, text: &str);
    // packetsmith:if bytes any
    fn bytes(out: &mut Vec<u8>, bytes: &[u8]);
    // packetsmith:end
    // packetsmith:if temporal
    fn datetime(out: &mut Vec<u8>, micros: i64);
    fn datetime_offset(out: &mut Vec<u8>, moment: Moment);
    fn time(out: &mut Vec<u8>, micros: i64);
    // packetsmith:end

    #[inline]
    fn member(out: &mut Vec<u8>, member: impl Member) {
        Self::text(out, member.spelling().0);
    }

    #[inline]
    fn integer_key<T: Integer>(out: &mut Vec<u8>, key: T) {
        Self::integer(out, key);
    }

    /// Starts a container of `count` elements. A packet writes its own header.
    fn open(out: &mut Vec<u8>, container: Container, count: usize);

    /// Ends the container that was opened when `out` had the length `start`.
    #[inline]
    fn close(_: &mut Vec<u8>, _: Container, _start: usize) {}

    /// Writes JSON's punctuation.
    #[inline]
    fn separator(_: &mut Vec<u8>, _: u8) {}
}

/// A packet or a union that can be written in the format `S`.
pub trait WriteAs<S> {
    /// A `tagged` packet starts by saying which it is.
    fn write_fields(&self, w: &mut Writer<S>, tagged: bool) -> Result<()>;
}

impl<S, P: WriteAs<S>> WriteAs<S> for Box<P> {
    fn write_fields(&self, w: &mut Writer<S>, tagged: bool) -> Result<()> {
        P::write_fields(self, w, tagged)
    }
}

pub struct Writer<S> {
    /// Owned for the length of the call, which saves following a reference at each write.
    pub(super) out: Vec<u8>,
    pub(super) depth: Depth,
    spelling: PhantomData<S>,
}

impl<S: Spelling> Writer<S> {
    /// Lends `out` to a writer.
    #[inline]
    pub(super) fn over(out: &mut Vec<u8>, depth: Depth, write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let mut writer = Self { out: std::mem::take(out), depth, spelling: PhantomData };
        let result = write(&mut writer);
        *out = writer.out;
        result
    }

    /// Appends a packet that stands alone.
    #[inline]
    pub(super) fn root(out: &mut Vec<u8>, packet: &impl WriteAs<S>, tagged: bool) -> Result<()> {
        let mut depth = Bounds::WRITING.depth();
        depth.enter()?;
        Self::over(out, depth, |w| packet.write_fields(w, tagged))
    }

    /// Appends bytes that the generator has already encoded.
    #[inline]
    pub fn raw(&mut self, bytes: &[u8]) {
        self.out.extend_from_slice(bytes);
    }

    #[inline]
    pub fn bool(&mut self, value: bool) -> Result<()> {
        S::bool(&mut self.out, value);
        Ok(())
    }

    #[inline]
    pub fn int(&mut self, value: i64, range: IntRange) -> Result<()> {
        S::int(&mut self.out, Bounds::WRITING.int(value, range)?);
        Ok(())
    }

    #[inline]
    pub fn integer(&mut self, value: impl Integer) -> Result<()> {
        S::integer(&mut self.out, value);
        Ok(())
    }

    #[inline]
    pub fn int_key(&mut self, key: i64, range: IntRange) -> Result<()> {
        self.integer_key(Bounds::WRITING.int(key, range)?)
    }

    #[inline]
    pub fn integer_key(&mut self, key: impl Integer) -> Result<()> {
        S::integer_key(&mut self.out, key);
        Ok(())
    }

    #[inline]
    pub fn f32(&mut self, value: f32) -> Result<()> {
        S::f32(&mut self.out, value);
        Ok(())
    }

    #[inline]
    pub fn f64(&mut self, value: f64) -> Result<()> {
        S::f64(&mut self.out, value);
        Ok(())
    }

    #[inline]
    pub fn member(&mut self, member: impl Member) -> Result<()> {
        S::member(&mut self.out, member);
        Ok(())
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str, length: Length) -> Result<()> {
        Bounds::WRITING.text(text, length)?;
        S::text(&mut self.out, text);
        Ok(())
    }

    // packetsmith:if bytes any
    #[inline]
    pub fn bytes(&mut self, bytes: &[u8], length: Length) -> Result<()> {
        Bounds::WRITING.bytes(bytes.len(), length)?;
        S::bytes(&mut self.out, bytes);
        Ok(())
    }
    // packetsmith:end

    // packetsmith:if temporal
    pub fn datetime(&mut self, value: DateTime<Utc>) -> Result<()> {
        S::datetime(&mut self.out, time::datetime_to_wire(value)?);
        Ok(())
    }

    pub fn datetime_offset(&mut self, value: DateTime<FixedOffset>) -> Result<()> {
        S::datetime_offset(&mut self.out, Moment::from_native(value)?);
        Ok(())
    }

    pub fn time(&mut self, value: NaiveTime) -> Result<()> {
        S::time(&mut self.out, time::time_to_wire(value)?);
        Ok(())
    }
    // packetsmith:end

    #[inline]
    pub fn packet(&mut self, packet: &impl WriteAs<S>) -> Result<()> {
        self.container(Container::Packet, 0, |w| packet.write_fields(w, false))
    }

    #[inline]
    pub fn list<T>(&mut self, items: &[T], length: Length, write: impl Fn(&mut Self, &T) -> Result<()>) -> Result<()> {
        Bounds::WRITING.list(items.len(), length)?;
        self.container(Container::List, items.len(), |w| {
            for (index, item) in items.iter().enumerate() {
                if index > 0 {
                    S::separator(&mut w.out, b',');
                }
                write(w, item).map_err(|error| error.inside(Step::Index(index)))?;
            }
            Ok(())
        })
    }

    #[inline]
    pub fn map<K: MapKey, V>(
        &mut self,
        map: &HashMap<K, V>,
        length: Length,
        write_key: impl Fn(&mut Self, &K) -> Result<()>,
        write_item: impl Fn(&mut Self, &V) -> Result<()>,
    ) -> Result<()> {
        self.entries(map.iter(), length, write_key, write_item)
    }

    #[inline]
    pub(super) fn entries<'a, K: MapKey + 'a, V: 'a>(
        &mut self,
        entries: impl ExactSizeIterator<Item = (&'a K, &'a V)>,
        length: Length,
        write_key: impl Fn(&mut Self, &K) -> Result<()>,
        write_item: impl Fn(&mut Self, &V) -> Result<()>,
    ) -> Result<()> {
        Bounds::WRITING.map(entries.len(), length)?;
        self.container(Container::Map, entries.len(), |w| {
            with_sorted(entries, |sorted| {
                for (index, &(key, item)) in sorted.iter().enumerate() {
                    if index > 0 {
                        S::separator(&mut w.out, b',');
                    }
                    write_key(w, key)?;
                    S::separator(&mut w.out, b':');
                    write_item(w, item).map_err(|error| error.inside(key.step()))?;
                }
                Ok(())
            })
        })
    }

    #[inline]
    fn container(&mut self, kind: Container, count: usize, write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let start = self.out.len();
        self.depth.enter()?;
        S::open(&mut self.out, kind, count);
        write(self)?;
        S::close(&mut self.out, kind, start);
        self.depth.leave();
        Ok(())
    }
}

/// Appends the first `count` bytes. Copying them all and taking some back is faster than a copy of varying length.
#[inline(always)]
pub(super) fn push_prefix<const N: usize>(out: &mut Vec<u8>, bytes: [u8; N], count: usize) {
    let end = out.len() + count;
    out.extend_from_slice(&bytes);
    out.truncate(end);
}
