// packetsmith:file json
//! The syntax of JSON.

use std::borrow::Cow;

use super::json_text::{plain_run, unescape};
use super::{ErrorCode, Items, Key, PacketError, Result, Syntax, Token};

/// A double holds every integer of this many digits.
const EXACT_DIGITS: usize = 15;
const POWERS_OF_TEN: [f64; EXACT_DIGITS] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

#[derive(Clone, Copy)]
pub struct JsonSyntax<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> JsonSyntax<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        const BYTE_ORDER_MARK: &str = "\u{feff}";
        Self { text, at: if text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 } }
    }

    #[inline]
    fn rest(&self) -> &'a [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    /// Zero at the end, as JSON allows that byte nowhere.
    #[inline]
    fn peek(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(0)
    }

    /// Skips white space, and gives the byte after it.
    #[inline]
    fn peek_past_space(&mut self) -> u8 {
        loop {
            match self.peek() {
                byte @ b'!'.. => return byte,
                b' ' | b'\t' | b'\n' | b'\r' => self.at += 1,
                byte => return byte,
            }
        }
    }

    #[inline(always)]
    fn accept(&mut self, expected: &[u8]) -> bool {
        let found = self.rest().starts_with(expected);
        if found {
            self.at += expected.len();
        }
        found
    }

    /// Steps past the comma before an element, or else past `close`.
    #[inline]
    fn next_element(&mut self, items: &mut Items, close: u8) -> Result<bool> {
        match self.peek_past_space() {
            byte if byte == close => {
                self.at += 1;
                return Ok(false);
            }
            _ if items.0 == 0 => {}
            b',' => self.at += 1,
            _ => return Err(self.unexpected("a comma or a closing bracket")),
        }
        items.0 += 1;
        self.peek_past_space();
        Ok(true)
    }

    /// Adds a run of digits to `sum`, which wraps, and counts them.
    #[inline]
    fn digits(&mut self, sum: &mut i64) -> usize {
        let start = self.at;
        while let digit @ 0..10 = self.peek().wrapping_sub(b'0') {
            *sum = sum.wrapping_mul(10).wrapping_add(digit.into());
            self.at += 1;
        }
        self.at - start
    }

    /// Reads a number up to its fraction, and gives whether it is negative and how many digits it has.
    #[inline]
    fn whole_part(&mut self, sum: &mut i64) -> Option<(bool, usize)> {
        let negative = self.peek() == b'-';
        self.at += usize::from(negative);
        let leading_zero = self.peek() == b'0';
        let count = self.digits(sum);
        (count == 1 || (count > 1 && !leading_zero)).then_some((negative, count))
    }

    fn number(&mut self) -> Option<Token<'a>> {
        let start = self.at;
        self.whole_part(&mut 0)?;
        let whole_end = self.at;
        if self.accept(b".") && self.digits(&mut 0) == 0 {
            return None;
        }
        if matches!(self.peek(), b'e' | b'E') {
            self.at += 1;
            self.at += usize::from(matches!(self.peek(), b'+' | b'-'));
            self.digits(&mut 0);
        }
        let number = &self.text[start..self.at];
        let integer = if self.at == whole_end && number != "-0" { number.parse().ok() } else { None };
        integer.map(Token::Int).or_else(|| {
            let double: f64 = number.parse().ok()?;
            Some(if double.is_finite() { Token::Float(double) } else { Token::Overflow })
        })
    }

    /// Reads what follows an opening quote.
    fn string(&mut self) -> Result<Cow<'a, str>> {
        let mut unescaped = String::new();
        loop {
            let plain = &self.text[self.at..self.at + plain_run(self.rest())];
            self.at += plain.len();
            if self.accept(b"\"") {
                return Ok(if unescaped.is_empty() { Cow::Borrowed(plain) } else { Cow::Owned(unescaped + plain) });
            }
            if self.peek() != b'\\' {
                return Err(self.unexpected("a closing quote"));
            }
            let (character, size) =
                unescape(self.rest()).ok_or_else(|| self.unexpected("an escape of valid Unicode"))?;
            unescaped.push_str(plain);
            unescaped.push(character);
            self.at += size;
        }
    }

    #[cold]
    #[inline(never)]
    fn unexpected(self, expected: &str) -> PacketError {
        let found = match self.text.get(self.at..).unwrap_or_default() {
            "" => "the end".to_owned(),
            rest => format!("{:?} at byte {}", format!("{rest:.12}"), self.at),
        };
        PacketError::expected(ErrorCode::Malformed, expected, found)
    }
}

impl<'a> Syntax<'a> for JsonSyntax<'a> {
    const IS_JSON: bool = true;

    #[inline]
    fn remaining(&self) -> usize {
        self.rest().len()
    }

    fn token(&mut self) -> Result<Token<'a>> {
        self.peek_past_space();
        let start = *self;
        if self.accept(b"\"") {
            return self.string().map(Token::Text);
        }
        (self.take_map().map(Token::Map))
            .or_else(|| self.take_list().map(Token::List))
            .or_else(|| self.take_bool().map(Token::Bool))
            .or_else(|| self.take_null().then_some(Token::Null))
            .or_else(|| self.number())
            .ok_or_else(|| start.unexpected("a value"))
    }

    #[inline]
    fn next_item(&mut self, items: &mut Items) -> Result<bool> {
        self.next_element(items, b']')
    }

    #[inline]
    fn next_entry(&mut self, entries: &mut Items) -> Result<bool> {
        let more = self.next_element(entries, b'}')?;
        if more && self.peek() != b'"' { Err(self.unexpected("a key")) } else { Ok(more) }
    }

    #[inline]
    fn end_key(&mut self) -> Result<()> {
        if self.peek_past_space() != b':' {
            return Err(self.unexpected("a colon"));
        }
        self.at += 1;
        self.peek_past_space();
        Ok(())
    }

    #[inline]
    fn expect_end(&mut self) -> Result<()> {
        self.peek_past_space();
        if self.at == self.text.len() { Ok(()) } else { Err(self.unexpected("the end")) }
    }

    #[inline(always)]
    fn take_key(&mut self, entries: &mut Items, key: &Key) -> bool {
        let mut ahead = *self;
        let found = (entries.0 == 0 || ahead.accept(b",")) && ahead.accept(key.json);
        if found {
            self.at = ahead.at;
            entries.0 += 1;
        }
        found
    }

    #[inline]
    fn take_null(&mut self) -> bool {
        self.peek_past_space() == b'n' && self.accept(b"null")
    }

    #[inline]
    fn take_bool(&mut self) -> Option<bool> {
        if self.accept(b"true") { Some(true) } else { self.accept(b"false").then_some(false) }
    }

    #[inline]
    fn take_int(&mut self) -> Option<i64> {
        let (mut ahead, mut sum) = (*self, 0);
        let (negative, count) = ahead.whole_part(&mut sum)?;
        if count > EXACT_DIGITS || matches!(ahead.peek(), b'.' | b'e' | b'E') {
            return None;
        }
        self.at = ahead.at;
        Some(if negative { -sum } else { sum })
    }

    /// With few digits, both sides of the division are exact, so the quotient is correctly rounded.
    #[inline]
    fn take_float(&mut self) -> Option<f64> {
        let (mut ahead, mut sum) = (*self, 0);
        let (negative, count) = ahead.whole_part(&mut sum)?;
        let decimals = if ahead.accept(b".") { Some(ahead.digits(&mut sum)).filter(|&count| count > 0)? } else { 0 };
        if count + decimals > EXACT_DIGITS || matches!(ahead.peek(), b'e' | b'E') {
            return None;
        }
        self.at = ahead.at;
        let magnitude = sum as f64 / POWERS_OF_TEN[decimals];
        Some(if negative { -magnitude } else { magnitude })
    }

    #[inline]
    fn take_text(&mut self) -> Option<&'a str> {
        let inside = self.rest().strip_prefix(b"\"")?;
        let length = plain_run(inside);
        if inside.get(length) != Some(&b'"') {
            return None;
        }
        let text = self.text.get(self.at + 1..self.at + 1 + length)?;
        self.at += length + 2;
        Some(text)
    }

    #[inline]
    fn take_list(&mut self) -> Option<Items> {
        self.accept(b"[").then_some(Items(0))
    }

    #[inline]
    fn take_map(&mut self) -> Option<Items> {
        self.accept(b"{").then_some(Items(0))
    }
}
