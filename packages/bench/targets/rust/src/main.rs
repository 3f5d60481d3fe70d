//! Measures the generated codecs beside rmp-serde, prost and serde_json.

#[path = "../generated/mod.rs"]
mod generated;
mod harness;
mod proto_peers;
mod serde_peers;

use std::fmt::Debug;
use std::hint::black_box;

use generated::{Batch, Blob, Checksum, Format, Packet, Profile, ReadOptions, State, Telemetry, WriteOptions};
use harness::Harness;
use serde::{Serialize, de::DeserializeOwned};

fn main() {
    let h = &mut Harness::from_environment();
    compare::<State, serde_peers::State, proto_peers::State>(h, "state");
    compare::<Profile, serde_peers::Profile, proto_peers::Profile>(h, "profile");
    compare::<Batch, serde_peers::Batch, proto_peers::Batch>(h, "batch");
    compare::<Blob, serde_peers::Blob, proto_peers::Blob>(h, "blob");
    ours::<Batch>(h, "batch10");
    ours::<Blob>(h, "blob10");
    packed(h);
    checksums(h);
}

fn sample_text(shape: &str) -> String {
    std::fs::read_to_string(format!("samples/{shape}.json")).unwrap()
}

fn sample<P: Packet>(shape: &str) -> P {
    P::decode(sample_text(shape).as_bytes(), Format::Json, &ReadOptions::DEFAULT).unwrap()
}

fn compare<P, S, M>(h: &mut Harness, shape: &str)
where
    P: Packet + PartialEq + Debug,
    S: Serialize + DeserializeOwned + PartialEq + Debug,
    M: prost::Message + Default + PartialEq + Debug + for<'a> From<&'a P>,
{
    let packet: P = ours(h, shape);
    reused(h, shape, "msgpack", Format::MsgPack, &packet);
    reused(h, shape, "tlv", Format::Tlv, &packet);
    reused(h, shape, "json", Format::Json, &packet);

    let value: S = serde_json::from_str(&sample_text(shape)).unwrap();
    h.codec(
        [shape, "msgpack", "rmp-serde"],
        &value,
        |value| rmp_serde::to_vec_named(value).unwrap(),
        |bytes| rmp_serde::from_slice(bytes).unwrap(),
    );
    // Checking the whole input's UTF-8 at once is faster than `from_slice`, which checks each string.
    h.codec(
        [shape, "json", "serde_json"],
        &value,
        |value| serde_json::to_vec(value).unwrap(),
        |bytes| serde_json::from_str(str::from_utf8(bytes).unwrap()).unwrap(),
    );
    h.codec([shape, "tlv", "prost"], &M::from(&packet), M::encode_to_vec, |bytes| M::decode(bytes).unwrap());
}

fn ours<P: Packet + PartialEq + Debug>(h: &mut Harness, shape: &str) -> P {
    let packet = sample(shape);
    for (name, format) in [("msgpack", Format::MsgPack), ("tlv", Format::Tlv), ("json", Format::Json)] {
        fresh(h, shape, name, format, &packet);
    }
    packet
}

fn fresh<P: Packet + PartialEq + Debug>(h: &mut Harness, shape: &str, name: &str, format: Format, packet: &P) {
    h.codec(
        [shape, name, "packetsmith"],
        packet,
        |packet| packet.encode(format, &WriteOptions::DEFAULT).unwrap(),
        |bytes| P::decode(bytes, format, &ReadOptions::DEFAULT).unwrap(),
    );
}

fn reused(h: &mut Harness, shape: &str, name: &str, format: Format, packet: &impl Packet) {
    let mut out = packet.encode(format, &WriteOptions::DEFAULT).unwrap();
    h.measure([shape, name, "packetsmith-reused"], "encode", out.len(), || {
        out.clear();
        black_box(packet).encode_into(black_box(&mut out), format, &WriteOptions::DEFAULT).unwrap();
    });
}

/// Both sides fill a new buffer, and then both a reused one.
fn packed(h: &mut Harness) {
    let packet: Telemetry = sample("telemetry");
    let bytes = packet.encode(Format::Packed, &WriteOptions::DEFAULT).unwrap();
    fresh(h, "telemetry", "packed", Format::Packed, &packet);
    h.codec(["telemetry", "packed", "memcpy"], &bytes, Vec::clone, <[u8]>::to_vec);

    reused(h, "telemetry", "packed", Format::Packed, &packet);
    let mut out = bytes.clone();
    h.measure(["telemetry", "packed", "memcpy-reused"], "encode", bytes.len(), || {
        black_box(&mut out).copy_from_slice(black_box(&bytes));
    });
}

fn checksums(h: &mut Harness) {
    let data = sample::<Blob>("blob").data;
    let mut measure = |kind: Checksum, format: &str, library: &str, compute: fn(&[u8]) -> u32| {
        assert_eq!(compute(&data), kind.compute(&data));
        h.measure(["blob", format, library], "encode", data.len(), || compute(black_box(&data)));
    };
    measure(Checksum::Crc32c, "crc32c", "packetsmith", |data| Checksum::Crc32c.compute(data));
    measure(Checksum::Crc32c, "crc32c", "platform", crc32c::crc32c);
    measure(Checksum::Crc16, "crc16", "packetsmith", |data| Checksum::Crc16.compute(data));
    measure(Checksum::Crc16, "crc16", "bitwise", bitwise_crc16);
}

fn bitwise_crc16(data: &[u8]) -> u32 {
    // LLVM turns this loop into a table if it can see the polynomial.
    let polynomial = black_box(0x1021_u16);
    let step = |crc: u16, _| if crc & 0x8000 == 0 { crc << 1 } else { (crc << 1) ^ polynomial };
    data.iter().fold(0xffff, |crc, &byte| (0..8).fold(crc ^ (u16::from(byte) << 8), step)).into()
}
