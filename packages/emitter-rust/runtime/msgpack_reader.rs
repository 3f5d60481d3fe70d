// packetsmith:file msgpack_values
//! The syntax of MessagePack.

use std::borrow::Cow;

use super::{ErrorCode, Items, Key, PacketError, Result, Syntax, Token, utf8};

#[derive(Clone, Copy)]
pub struct MsgPackSyntax<'a> {
    rest: &'a [u8],
}

impl<'a> MsgPackSyntax<'a> {
    #[inline]
    pub fn new(input: &'a [u8]) -> Self {
        Self { rest: input }
    }

    #[inline]
    fn advance<T>(&mut self, rest: &'a [u8], value: T) -> Option<T> {
        self.rest = rest;
        Some(value)
    }

    fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        let (bytes, rest) = self.rest.split_at_checked(count).ok_or_else(|| self.cut_short(count))?;
        self.rest = rest;
        Ok(bytes)
    }

    fn big_endian(&mut self, size: usize) -> Result<u64> {
        Ok(self.bytes(size)?.iter().fold(0, |sum, &byte| (sum << 8) | u64::from(byte)))
    }

    fn length(&mut self, size: usize) -> Result<usize> {
        Ok(self.big_endian(size)? as usize)
    }

    fn text(&mut self, length: usize) -> Result<Token<'a>> {
        Ok(Token::Text(Cow::Borrowed(utf8(self.bytes(length)?)?)))
    }

    fn extension(&mut self, length: usize) -> Result<Token<'a>> {
        Ok(Token::Extension(self.big_endian(1)? as i8, self.bytes(length)?))
    }

    fn items(&self, count: usize) -> Result<Items> {
        if count <= self.rest.len() { Ok(Items(count)) } else { Err(self.cut_short(count)) }
    }

    #[cold]
    fn cut_short(&self, needed: usize) -> PacketError {
        PacketError::expected(ErrorCode::Malformed, format_args!("at least {needed} more bytes"), self.rest.len())
    }
}

impl<'a> Syntax<'a> for MsgPackSyntax<'a> {
    const IS_JSON: bool = false;

    #[inline]
    fn remaining(&self) -> usize {
        self.rest.len()
    }

    fn token(&mut self) -> Result<Token<'a>> {
        let tag = self.bytes(1)?[0];
        // Within a family of tags, each one's size is twice the last's.
        let size = |first: u8| 1 << (tag - first);
        match tag {
            0x00..=0x7f | 0xe0..=0xff => Ok(Token::Int((tag as i8).into())),
            0x80..=0x8f => self.items((tag & 0x0f).into()).map(Token::Map),
            0x90..=0x9f => self.items((tag & 0x0f).into()).map(Token::List),
            0xa0..=0xbf => self.text((tag & 0x1f).into()),
            0xc0 => Ok(Token::Null),
            0xc1 => Err(PacketError::expected(ErrorCode::Malformed, "a value", "the unused byte c1")),
            0xc2 | 0xc3 => Ok(Token::Bool(tag == 0xc3)),
            0xc4..=0xc6 => self.length(size(0xc4)).and_then(|length| self.bytes(length)).map(Token::Bytes),
            0xc7..=0xc9 => self.length(size(0xc7)).and_then(|length| self.extension(length)),
            0xca => Ok(Token::Float(f32::from_bits(self.big_endian(4)? as u32).into())),
            0xcb => Ok(Token::Float(f64::from_bits(self.big_endian(8)?))),
            0xcc..=0xcf => Ok(Token::Int(self.big_endian(size(0xcc))?.into())),
            0xd0..=0xd3 => {
                let unused = 64 - 8 * size(0xd0);
                Ok(Token::Int((((self.big_endian(size(0xd0))? as i64) << unused) >> unused).into()))
            }
            0xd4..=0xd8 => self.extension(size(0xd4)),
            0xd9..=0xdb => self.length(size(0xd9)).and_then(|length| self.text(length)),
            0xdc | 0xdd => self.length(2 * size(0xdc)).and_then(|count| self.items(count)).map(Token::List),
            0xde | 0xdf => self.length(2 * size(0xde)).and_then(|count| self.items(count)).map(Token::Map),
        }
    }

    #[inline]
    fn next_item(&mut self, items: &mut Items) -> Result<bool> {
        let more = items.0 > 0;
        items.0 -= usize::from(more);
        Ok(more)
    }

    #[inline]
    fn next_entry(&mut self, entries: &mut Items) -> Result<bool> {
        self.next_item(entries)
    }

    #[inline]
    fn end_key(&mut self) -> Result<()> {
        Ok(())
    }

    #[inline]
    fn expect_end(&mut self) -> Result<()> {
        if self.rest.is_empty() {
            Ok(())
        } else {
            Err(PacketError::expected(ErrorCode::Malformed, "the end", "more bytes"))
        }
    }

    #[inline(always)]
    fn take_key(&mut self, entries: &mut Items, key: &Key) -> bool {
        let Some(rest) = self.rest.strip_prefix(key.msgpack).filter(|_| entries.0 > 0) else { return false };
        self.rest = rest;
        entries.0 -= 1;
        true
    }

    #[inline]
    fn take_null(&mut self) -> bool {
        let [0xc0, rest @ ..] = self.rest else { return false };
        self.rest = rest;
        true
    }

    #[inline]
    fn take_bool(&mut self) -> Option<bool> {
        let &[tag @ (0xc2 | 0xc3), ref rest @ ..] = self.rest else { return None };
        self.advance(rest, tag == 0xc3)
    }

    #[inline]
    fn take_int(&mut self) -> Option<i64> {
        match *self.rest {
            [tag @ (0x00..=0x7f | 0xe0..=0xff), ref rest @ ..] => self.advance(rest, (tag as i8).into()),
            [0xcc, a, ref rest @ ..] => self.advance(rest, a.into()),
            [0xcd, a, b, ref rest @ ..] => self.advance(rest, u16::from_be_bytes([a, b]).into()),
            [0xce, a, b, c, d, ref rest @ ..] => self.advance(rest, u32::from_be_bytes([a, b, c, d]).into()),
            [0xd0, a, ref rest @ ..] => self.advance(rest, (a as i8).into()),
            [0xd1, a, b, ref rest @ ..] => self.advance(rest, i16::from_be_bytes([a, b]).into()),
            [0xd2, a, b, c, d, ref rest @ ..] => self.advance(rest, i32::from_be_bytes([a, b, c, d]).into()),
            [tag @ (0xcf | 0xd3), ref rest @ ..] => {
                let (bytes, rest) = rest.split_first_chunk()?;
                let value = i64::from_be_bytes(*bytes);
                if tag == 0xd3 || value >= 0 { self.advance(rest, value) } else { None }
            }
            _ => None,
        }
    }

    #[inline]
    fn take_float(&mut self) -> Option<f64> {
        match self.rest.split_first()? {
            (0xcb, rest) => {
                rest.split_first_chunk().and_then(|(bytes, rest)| self.advance(rest, f64::from_be_bytes(*bytes)))
            }
            (0xca, rest) => {
                rest.split_first_chunk().and_then(|(bytes, rest)| self.advance(rest, f32::from_be_bytes(*bytes).into()))
            }
            _ => None,
        }
    }

    #[inline]
    fn take_text(&mut self) -> Option<&'a str> {
        let (bytes, rest) = match *self.rest {
            [tag @ 0xa0..=0xbf, ref rest @ ..] => rest.split_at_checked((tag & 0x1f).into())?,
            [0xd9, length, ref rest @ ..] => rest.split_at_checked(length.into())?,
            _ => return None,
        };
        self.advance(rest, std::str::from_utf8(bytes).ok()?)
    }

    #[inline]
    fn take_list(&mut self) -> Option<Items> {
        let &[tag @ 0x90..=0x9f, ref rest @ ..] = self.rest else { return None };
        self.advance(rest, Items((tag & 0x0f).into()))
    }

    #[inline]
    fn take_map(&mut self) -> Option<Items> {
        let &[tag @ 0x80..=0x8f, ref rest @ ..] = self.rest else { return None };
        self.advance(rest, Items((tag & 0x0f).into()))
    }
}
