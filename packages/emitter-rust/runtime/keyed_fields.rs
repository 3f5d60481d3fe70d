// packetsmith:file keyed
//! Matches the keys of JSON or MessagePack to a packet's fields.

use std::borrow::Cow;

use super::{
    Bounds, ErrorCode, Items, KeyedReader, PacketError, ReadOptions, Result, Syntax, Token, settings, unknown_field,
    wrong_packet,
};

/// A key as writers spell it, and every name that readers take for it.
pub struct Key {
    pub names: &'static [&'static str],
    // packetsmith:if json
    pub json: &'static [u8],
    // packetsmith:end
    // packetsmith:if msgpack_values
    pub msgpack: &'static [u8],
    // packetsmith:end
}

pub struct Keys {
    pub path: &'static str,
    /// The type field's key along with its value.
    pub type_entry: Key,
    pub fields: &'static [Key],
}

/// A packet or a union that can be read from JSON and MessagePack.
pub trait ReadKeyed: Sized {
    fn read_keyed<'a>(r: &mut KeyedReader<'a, impl Syntax<'a>>) -> Result<Self>;
}

impl<P: ReadKeyed> ReadKeyed for Box<P> {
    fn read_keyed<'a>(r: &mut KeyedReader<'a, impl Syntax<'a>>) -> Result<Self> {
        P::read_keyed(r).map(Self::new)
    }
}

/// A place among the entries of a packet.
///
/// A packet's reader makes passes over its fields, and asks of each whether it is [`next`](Self::next). Keys in the
/// order and spelling of our writers take one pass of comparisons with constants. At any other key,
/// [`seek`](Self::seek) looks its name up for another pass.
pub struct Fields {
    keys: &'static Keys,
    entries: Items,
    /// The field whose key `seek` has read.
    found: Option<usize>,
}

impl Fields {
    #[inline(always)]
    pub fn open<'a>(r: &mut KeyedReader<'a, impl Syntax<'a>>, keys: &'static Keys) -> Result<Self> {
        let mut entries = r.open_packet()?;
        r.syntax.take_key(&mut entries, &keys.type_entry);
        Ok(Self { keys, entries, found: None })
    }

    /// Whether the value of this field comes next. If so, it must be read.
    #[inline(always)]
    pub fn next<'a>(&mut self, r: &mut KeyedReader<'a, impl Syntax<'a>>, index: usize) -> bool {
        match self.found {
            None => r.syntax.take_key(&mut self.entries, &self.keys.fields[index]),
            Some(_) => self.found.take_if(|found| *found == index).is_some(),
        }
    }

    /// Goes on to the next entry that is a field, and tells whether there was one.
    #[inline(always)]
    pub fn seek<'a>(&mut self, r: &mut KeyedReader<'a, impl Syntax<'a>>) -> Result<bool> {
        while r.syntax.next_entry(&mut self.entries)? {
            self.found = r.look_up(self.keys)?;
            if self.found.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl<'a, S: Syntax<'a>> KeyedReader<'a, S> {
    /// Reads input that is exactly one packet.
    #[inline]
    pub fn read<P: ReadKeyed>(syntax: S, options: &'a ReadOptions) -> Result<P> {
        let bounds = Bounds::reading(options);
        Self::whole(syntax, bounds, bounds.depth(), Self::packet)
    }

    /// The path in the type field of input that is exactly one packet.
    pub(super) fn peek(syntax: S, options: &'a ReadOptions) -> Result<Cow<'a, str>> {
        let bounds = Bounds::reading(options);
        let start = || Self::new(syntax, bounds, bounds.depth());
        start().container(Self::identify).map_err(|error| start().blame(error))
    }

    #[inline]
    pub fn packet<P: ReadKeyed>(&mut self) -> Result<P> {
        self.container(P::read_keyed)
    }

    /// Looks ahead for the path in the type field of the packet that comes next.
    pub fn identify(&mut self) -> Result<Cow<'a, str>> {
        let start = self.syntax;
        let mut entries = self.open_packet()?;
        while self.syntax.next_entry(&mut entries)? {
            let key = self.syntax.token()?;
            self.skip_rest(&key)?;
            self.syntax.end_key()?;
            if !matches!(key, Token::Text(name) if name == settings::TYPE_FIELD) {
                self.skip()?;
            } else if let Some(path) = self.type_value()? {
                self.syntax = start;
                return Ok(path);
            }
        }
        Err(PacketError::expected(
            ErrorCode::WrongPacket,
            format_args!("a path under {:?}", settings::TYPE_FIELD),
            "none",
        ))
    }

    #[inline]
    fn open_packet(&mut self) -> Result<Items> {
        self.syntax.take_map().map_or_else(|| self.by_token(Token::into_packet), Ok)
    }

    /// Reads a key, and gives its field. If it has none, this deals with the value too.
    #[inline(never)]
    fn look_up(&mut self, keys: &Keys) -> Result<Option<usize>> {
        let name = self.borrowed_text("a string as a key")?;
        self.syntax.end_key()?;
        if let Some(index) = keys.fields.iter().position(|key| key.names.contains(&&*name)) {
            return Ok(Some(index));
        }
        if name == settings::TYPE_FIELD {
            let other = self.type_value()?.filter(|path| path != keys.path);
            other.map_or(Ok(None), |path| Err(wrong_packet(keys.path, path)))
        } else if settings::REJECT_UNKNOWN_FIELDS {
            Err(unknown_field(&name))
        } else {
            self.skip().map(|()| None)
        }
    }

    fn type_value(&mut self) -> Result<Option<Cow<'a, str>>> {
        match self.syntax.token()? {
            Token::Null => Ok(None),
            Token::Text(path) => Ok(Some(path)),
            token => Err(PacketError::expected(ErrorCode::WrongPacket, "a packet's path", token)),
        }
    }
}
