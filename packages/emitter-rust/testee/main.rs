//! Relays packets through the generated code, as docs/conformance-protocol.md describes.

mod generated;
mod request;
// packetsmith:if frames
mod stream;
// packetsmith:end

use std::io::{self, BufRead, Write};

use generated::{AnyPacket, Packet, PacketError};
use request::{Request, Verb, hex};

#[allow(deprecated, reason = "the schema may say so of a packet")]
const PACKETS: &[fn(&Request) -> String] = include!("packets.rs");

fn main() -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let request = Request::parse(&line?);
        let reply = match (request.verb, request.packet) {
            // packetsmith:if frames
            (Verb::Stream, _) => stream::relay(&request),
            // packetsmith:end
            (_, Some(index)) => PACKETS[index](&request),
            (_, None) => relay::<AnyPacket>(&request),
        };
        writeln!(output, "{reply}")?;
    }
    Ok(())
}

fn relay<P: Packet>(request: &Request) -> String {
    let packet = match read::<P>(request) {
        Ok(packet) => packet,
        Err(fault) => return format!("error read {fault}"),
    };
    if request.verb == Verb::Validate {
        return packet.validate().into_iter().fold("violations".to_owned(), |reply, error| reply + " " + &fault(error));
    }
    match write(&packet, request) {
        Ok(bytes) => format!("ok {}", hex(&bytes)),
        Err(fault) => format!("error write {fault}"),
    }
}

const NO_SUCH_CALL: &str = "wrong_format::";

fn read<P: Packet>(Request { input, bytes, read_options, .. }: &Request) -> Result<P, String> {
    match input.framed {
        // packetsmith:if frames
        true => P::decode_frame(bytes, read_options).map_err(fault),
        // packetsmith:end
        // packetsmith:if binary
        false if input.format.is_layout() => P::decode_binary(bytes, read_options).map_err(fault),
        // packetsmith:end
        _ if input.framed => Err(NO_SUCH_CALL.to_owned()),
        _ => P::decode(bytes, input.format, read_options).map_err(fault),
    }
}

fn write(packet: &impl Packet, Request { output, write_options, .. }: &Request) -> Result<Vec<u8>, String> {
    match output.framed {
        // packetsmith:if frames
        true => packet.encode_frame(output.format, write_options).map_err(fault),
        // packetsmith:end
        _ if output.framed => Err(NO_SUCH_CALL.to_owned()),
        _ => packet.encode(output.format, write_options).map_err(fault),
    }
}

fn fault(error: PacketError) -> String {
    let word = |text: &str| hex(text.as_bytes()).replace('-', "");
    format!("{}:{}:{}", error.code(), word(error.path()), word(error.rule().unwrap_or_default()))
}
