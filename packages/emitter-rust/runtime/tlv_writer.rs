// packetsmith:file tlv
//! Spells values in `tlv`.

// packetsmith:if temporal
use super::time::Moment;
// packetsmith:end
use super::{Container, Integer, Member, Number, Result, Spelling, WriteAs, Writer, varint};
// packetsmith:if tlv_any
use super::{Dynamic, MsgPack};
// packetsmith:end

pub enum Tlv {}

impl Tlv {
    #[inline]
    pub fn write(out: &mut Vec<u8>, header: &[u8; 6], packet: &impl WriteAs<Self>) -> Result<()> {
        out.extend_from_slice(header);
        out.extend_from_slice(&[0; 4]);
        let body = out.len();
        Writer::root(out, packet, false)?;
        // A body too long for this is past `max_packet_bytes`, which the caller tests.
        let length = (out.len() - body) as u32;
        out[body - 4..body].copy_from_slice(&length.to_le_bytes());
        Ok(())
    }
}

impl Writer<Tlv> {
    /// Writes a whole field whose tag is one byte, and whose value needs no test.
    #[inline(always)]
    pub fn number_field(&mut self, tag: u8, value: impl Number) {
        varint::write(&mut self.out, Some(tag), value);
    }

    // packetsmith:if tlv_any
    pub fn any(&mut self, value: &impl Dynamic) -> Result<()> {
        let start = self.out.len();
        Tlv::open(&mut self.out, Container::Packet, 0);
        Writer::<MsgPack>::over(&mut self.out, self.depth, |w| w.any(value))?;
        Tlv::close(&mut self.out, Container::Packet, start);
        Ok(())
    }
    // packetsmith:end
}

impl Spelling for Tlv {
    #[inline]
    fn bool(out: &mut Vec<u8>, value: bool) {
        out.push(value.into());
    }

    #[inline]
    fn int(out: &mut Vec<u8>, value: i64) {
        Self::integer(out, value);
    }

    #[inline]
    fn integer<T: Integer>(out: &mut Vec<u8>, value: T) {
        varint::write(out, None, value);
    }

    #[inline]
    fn f32(out: &mut Vec<u8>, value: f32) {
        varint::write(out, None, value);
    }

    #[inline]
    fn f64(out: &mut Vec<u8>, value: f64) {
        varint::write(out, None, value);
    }

    #[inline]
    fn member(out: &mut Vec<u8>, member: impl Member) {
        Self::integer(out, member.spelling().1);
    }

    #[inline(always)]
    fn text(out: &mut Vec<u8>, text: &str) {
        run(out, text.as_bytes());
    }

    // packetsmith:if bytes any
    #[inline]
    fn bytes(out: &mut Vec<u8>, bytes: &[u8]) {
        run(out, bytes);
    }
    // packetsmith:end

    // packetsmith:if temporal
    #[inline]
    fn datetime(out: &mut Vec<u8>, micros: i64) {
        Self::integer(out, micros);
    }

    fn datetime_offset(out: &mut Vec<u8>, moment: Moment) {
        out.push((varint::size(moment.micros.to_wire()) + varint::size(moment.minutes.to_wire())) as u8);
        Self::integer(out, moment.micros);
        Self::integer(out, moment.minutes);
    }

    #[inline]
    fn time(out: &mut Vec<u8>, micros: i64) {
        Self::integer(out, micros);
    }
    // packetsmith:end

    /// Leaves one byte for the length, which spares a pass to measure the content.
    #[inline(always)]
    fn open(out: &mut Vec<u8>, container: Container, count: usize) {
        out.push(0);
        if container != Container::Packet {
            varint::write(out, None, count as u64);
        }
    }

    #[inline(always)]
    fn close(out: &mut Vec<u8>, _: Container, start: usize) {
        match out.len() - start - 1 {
            length @ 0..0x80 => out[start] = length as u8,
            length => widen_length(out, start, length),
        }
    }
}

#[inline(always)]
fn run(out: &mut Vec<u8>, bytes: &[u8]) {
    varint::write(out, None, bytes.len() as u64);
    out.extend_from_slice(bytes);
}

/// Moves the content up, to make room at `start` for a length of several bytes.
#[inline(never)]
fn widen_length(out: &mut Vec<u8>, start: usize, length: usize) {
    let size = varint::size(length as u64);
    let end = out.len();
    out.resize(end + size - 1, 0);
    out.copy_within(start + 1..end, start + size);
    for (index, byte) in out[start..start + size].iter_mut().enumerate() {
        *byte = (length >> (7 * index)) as u8 | if index + 1 < size { 0x80 } else { 0 };
    }
}
