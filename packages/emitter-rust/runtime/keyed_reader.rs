// packetsmith:file keyed
//! Gives JSON or MessagePack the meaning that the schema has for it.

use std::borrow::Cow;
use std::collections::HashMap;

// packetsmith:if temporal
use chrono::{DateTime, FixedOffset, NaiveTime, Utc};
// packetsmith:end

use super::{
    Allowance, Bounds, Depth, ErrorCode, IntRange, Integer, Items, Length, MapKey, Member, PacketError, Result, Step,
    Syntax, Token,
};
// packetsmith:if temporal
use super::{time, time_text};
// packetsmith:end

pub struct KeyedReader<'a, S> {
    pub(super) syntax: S,
    pub(super) bounds: Bounds<'a>,
    pub(super) depth: Depth,
    allowance: Allowance,
}

impl<'a, S: Syntax<'a>> KeyedReader<'a, S> {
    #[inline]
    pub(super) fn new(syntax: S, bounds: Bounds<'a>, depth: Depth) -> Self {
        Self { syntax, bounds, depth, allowance: Allowance(syntax.remaining()) }
    }

    /// Reads one value that must fill the input.
    #[inline]
    pub(super) fn whole<T>(
        syntax: S,
        bounds: Bounds<'a>,
        depth: Depth,
        read: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let mut reader = Self::new(syntax, bounds, depth);
        match read(&mut reader) {
            Ok(value) => reader.syntax.expect_end().map(|()| value),
            Err(error) => Err(Self::new(syntax, bounds, depth).blame(error)),
        }
    }

    /// Broken input often looks like a wrong value at first. This looks for the break, and prefers it to `error`.
    #[cold]
    #[inline(never)]
    pub(super) fn blame(mut self, error: PacketError) -> PacketError {
        if error.code() == ErrorCode::Malformed {
            return error;
        }
        self.skip().and_then(|()| self.syntax.expect_end()).err().unwrap_or(error)
    }

    /// Steps over a value, which must be well formed and no more.
    pub(super) fn skip(&mut self) -> Result<()> {
        let token = self.syntax.token()?;
        self.skip_rest(&token)
    }

    /// Steps over the elements of a container whose start has been read.
    pub(super) fn skip_rest(&mut self, token: &Token<'a>) -> Result<()> {
        match *token {
            Token::List(mut items) => self.container(|r| {
                while r.syntax.next_item(&mut items)? {
                    r.skip()?;
                }
                Ok(())
            }),
            Token::Map(mut entries) => self.container(|r| {
                while r.syntax.next_entry(&mut entries)? {
                    r.skip()?;
                    r.syntax.end_key()?;
                    r.skip()?;
                }
                Ok(())
            }),
            _ => Ok(()),
        }
    }

    /// Reads a field's value, where null is the same as none.
    #[inline]
    pub fn nullable<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        if self.syntax.take_null() { Ok(None) } else { read(self).map(Some) }
    }

    #[inline]
    pub fn bool(&mut self) -> Result<bool> {
        match self.syntax.take_bool() {
            Some(value) => Ok(value),
            None => self.by_token(Token::into_bool),
        }
    }

    #[inline]
    pub fn int(&mut self, range: IntRange) -> Result<i64> {
        let value = self.whole_number(false)?;
        self.bounds.int(value, range)
    }

    #[inline]
    pub fn integer<T: Integer>(&mut self) -> Result<T> {
        self.whole_number(S::IS_JSON && T::QUOTED)
    }

    #[inline]
    pub fn int_key(&mut self, range: IntRange) -> Result<i64> {
        let key = self.integer_key()?;
        self.bounds.int(key, range)
    }

    #[inline]
    pub fn integer_key<T: Integer>(&mut self) -> Result<T> {
        self.whole_number(S::IS_JSON)
    }

    #[inline]
    pub fn f64(&mut self) -> Result<f64> {
        match self.syntax.take_float() {
            Some(value) => Ok(value),
            None => self.by_token(|token| token.to_double(S::IS_JSON)),
        }
    }

    #[inline]
    pub fn f32(&mut self) -> Result<f32> {
        let double = self.f64()?;
        let rounded = double as f32;
        if rounded.is_finite() || !double.is_finite() {
            return Ok(rounded);
        }
        Err(PacketError::expected(ErrorCode::OutOfRange, "a float32", Token::Float(double)))
    }

    #[inline]
    pub fn member<E: Member>(&mut self) -> Result<E> {
        E::read_name(&self.borrowed_text("the name of an enum's member")?)
    }

    #[inline]
    pub fn text(&mut self, length: Length) -> Result<String> {
        let text = self.borrowed_text("a string")?;
        self.bounds.text(&text, length)?;
        Ok(text.into_owned())
    }

    /// Reads a key of an `embedded_map`, where an integer stands for its digits.
    pub fn embedded_key(&mut self, length: Length) -> Result<String> {
        let key = match self.syntax.token()? {
            Token::Text(text) => text.into_owned(),
            Token::Int(value) => value.to_string(),
            token => return Err(token.mismatch("a string or an integer as a key")),
        };
        self.bounds.text(&key, length)?;
        Ok(key)
    }

    // packetsmith:if bytes
    pub fn bytes(&mut self, length: Length) -> Result<Vec<u8>> {
        let token = self.syntax.token()?;
        match &token {
            Token::Bytes(bytes) => self.bounds.bytes(bytes.len(), length).map(|()| bytes.to_vec()),
            // packetsmith:if json
            Token::Text(text) if S::IS_JSON => {
                let bytes = super::json_text::decode_base64(text).ok_or_else(|| token.mismatch("base64"))?;
                self.bounds.bytes(bytes.len(), length).map(|()| bytes)
            }
            // packetsmith:end
            _ => Err(token.mismatch("bytes")),
        }
    }
    // packetsmith:end

    // packetsmith:if temporal
    pub fn datetime(&mut self) -> Result<DateTime<Utc>> {
        time::datetime_from_wire(self.moment()?.micros)
    }

    pub fn datetime_offset(&mut self) -> Result<DateTime<FixedOffset>> {
        self.moment()?.to_native()
    }

    pub fn time(&mut self) -> Result<NaiveTime> {
        let text = self.borrowed_text("a time")?;
        time::time_from_wire(time_text::parse_time(&text).ok_or_else(|| Token::Text(text).mismatch("a time"))?)
    }

    fn moment(&mut self) -> Result<time::Moment> {
        let token = self.syntax.token()?;
        let moment = match &token {
            Token::Text(text) => time_text::parse_moment(text),
            Token::Extension(-1, bytes) => time::Moment::from_timestamp_extension(bytes),
            _ => None,
        };
        moment.ok_or_else(|| token.mismatch("a date and time with an offset"))
    }
    // packetsmith:end

    #[inline]
    pub fn list<T>(&mut self, length: Length, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let items = match self.syntax.take_list() {
            Some(items) => items,
            None => self.by_token(Token::into_list)?,
        };
        self.items(items, length, read)
    }

    #[inline]
    pub(super) fn items<T>(
        &mut self,
        mut items: Items,
        length: Length,
        read: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.container(|r| {
            r.bounds.list(items.0, length)?;
            let mut list = Vec::with_capacity(r.allowance.grant::<T>(items.0));
            while r.syntax.next_item(&mut items)? {
                if S::IS_JSON {
                    r.bounds.list(items.0, length)?;
                }
                let index = list.len();
                list.push(read(r).map_err(|error| error.inside(Step::Index(index)))?);
            }
            Ok(list)
        })
    }

    #[inline]
    pub fn map<K: MapKey, V>(
        &mut self,
        length: Length,
        read_key: impl Fn(&mut Self) -> Result<K>,
        read_item: impl Fn(&mut Self) -> Result<V>,
    ) -> Result<HashMap<K, V>> {
        let entries = match self.syntax.take_map() {
            Some(entries) => entries,
            None => match self.syntax.token()? {
                Token::Map(entries) => entries,
                // Some languages cannot tell an empty map from an empty list.
                Token::List(mut items) => {
                    let is_empty = !self.container(|r| r.syntax.next_item(&mut items))?;
                    return if is_empty { Ok(HashMap::new()) } else { Err(Token::List(items).mismatch("a map")) };
                }
                token => return Err(token.mismatch("a map")),
            },
        };
        self.bounds.map(entries.0, length)?;
        let mut map = HashMap::with_capacity(self.allowance.grant::<(K, V)>(entries.0));
        self.entries(entries, length, read_key, read_item, |key, item| drop(map.insert(key, item)))?;
        Ok(map)
    }

    #[inline]
    pub(super) fn entries<K: MapKey, V>(
        &mut self,
        mut entries: Items,
        length: Length,
        read_key: impl Fn(&mut Self) -> Result<K>,
        read_item: impl Fn(&mut Self) -> Result<V>,
        mut insert: impl FnMut(K, V),
    ) -> Result<()> {
        self.container(|r| {
            r.bounds.map(entries.0, length)?;
            while r.syntax.next_entry(&mut entries)? {
                if S::IS_JSON {
                    r.bounds.map(entries.0, length)?;
                }
                let key = read_key(r)?;
                r.syntax.end_key()?;
                let item = read_item(r).map_err(|error| error.inside(key.step()))?;
                insert(key, item);
            }
            Ok(())
        })
    }

    #[inline]
    pub(super) fn container<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth.enter()?;
        let result = read(self);
        self.depth.leave();
        result
    }

    #[inline]
    pub(super) fn borrowed_text(&mut self, expected: &str) -> Result<Cow<'a, str>> {
        match self.syntax.take_text() {
            Some(text) => Ok(Cow::Borrowed(text)),
            None => self.by_token(|token| token.into_text(expected)),
        }
    }

    #[inline]
    fn whole_number<T: Integer>(&mut self, quoted: bool) -> Result<T> {
        match self.syntax.take_int() {
            Some(value) => T::narrow(value),
            None => self.by_token(|token| token.to_integer(quoted)),
        }
    }

    /// The general path, kept out of line so that the fast ones stay small.
    #[inline(never)]
    pub(super) fn by_token<T>(&mut self, convert: impl FnOnce(Token<'a>) -> Result<T>) -> Result<T> {
        convert(self.syntax.token()?)
    }
}
