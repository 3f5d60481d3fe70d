//! What the generated packets share. Only the items that the parent module exports are a public interface.

use super::settings;

mod bounds;
mod error;
mod format;
mod identity;
mod options;
mod packet;
mod path;
mod scalar;
mod sorting;
mod validation;
pub use self::{bounds::*, error::*, format::*, identity::*, options::*, packet::*, path::*, scalar::*, validation::*};

// packetsmith:if keyed tlv
mod writer;
pub use writer::*;
// packetsmith:end

// packetsmith:if keyed
mod keyed_fields;
mod keyed_reader;
mod syntax;
pub use self::{keyed_fields::*, keyed_reader::*, syntax::*};
// packetsmith:end

// packetsmith:if json
mod json_float;
mod json_reader;
mod json_text;
mod json_writer;
pub use self::{json_reader::*, json_writer::*};
// packetsmith:end

// packetsmith:if msgpack_values
mod msgpack_reader;
mod msgpack_writer;
pub use self::{msgpack_reader::*, msgpack_writer::*};
// packetsmith:end

// packetsmith:if binary
mod binary;
// packetsmith:end

// packetsmith:if tlv
mod tlv_reader;
mod tlv_writer;
mod varint;
pub use self::{tlv_reader::*, tlv_writer::*};
// packetsmith:end

// packetsmith:if static
mod static_reader;
mod static_writer;
pub use self::{static_reader::*, static_writer::*};
// packetsmith:end

// packetsmith:if checksums
mod checksum;
mod crc16;
mod wrappers;
pub use self::{checksum::*, wrappers::*};
// packetsmith:end

// packetsmith:if frames
mod frame;
mod frame_decoder;
mod stream;
pub use self::{frame_decoder::*, stream::*};
use super::AnyPacket;
// packetsmith:end

// packetsmith:if tokio
mod async_stream;
// packetsmith:end

// packetsmith:if temporal
mod time;
pub use time::*;
// packetsmith:end

// packetsmith:if time_text
mod time_text;
// packetsmith:end

// packetsmith:if any
mod dynamic;
mod value;
pub use self::{dynamic::*, value::*};
// packetsmith:end

// packetsmith:if serde_json
mod serde_json_value;
// packetsmith:end

// packetsmith:if patterns
mod pattern;
pub use pattern::*;
// packetsmith:end

// packetsmith:if security_utils
pub mod security;
// packetsmith:end
