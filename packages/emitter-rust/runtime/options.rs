//! What a caller can change about a read or a write.

// packetsmith:if checksums
use super::Checksum;
// packetsmith:end
// packetsmith:if frames
use super::Verify;
// packetsmith:end
use super::settings;

/// The bounds on a packet. They hold for unchecked calls too, and are tested before memory is reserved.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SecurityLimits {
    /// The least value of an `int`.
    pub min_int: i64,
    /// The greatest value of an `int`.
    pub max_int: i64,
    /// The most elements in a list.
    pub max_list_size: usize,
    /// The most entries in a map.
    pub max_map_size: usize,
    /// The most code points in a string.
    pub max_string_length: usize,
    /// The most bytes in a `bytes` value.
    pub max_bytes_length: usize,
    /// The most levels of packets, lists and maps. Each level takes stack space.
    pub max_depth: usize,
    /// The most bytes in an encoded packet.
    pub max_packet_bytes: usize,
}

impl SecurityLimits {
    /// The schema's limits. Writers always keep to these.
    pub const DEFAULT: Self = settings::DEFAULT_LIMITS;
    /// Tighter limits, for untrusted peers.
    pub const STRICT: Self = settings::STRICT_LIMITS;
}

impl Default for SecurityLimits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// How to write a packet.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct WriteOptions {
    /// Skips validation rules, but never ranges or limits.
    pub unchecked: bool,
    // packetsmith:if checksums
    /// What follows a binary layout or a frame's payload. `None` leaves it to the schema.
    pub checksum: Option<Checksum>,
    // packetsmith:end
}

impl WriteOptions {
    /// Validates, and leaves the rest to the schema.
    pub const DEFAULT: Self = Self {
        unchecked: false,
        // packetsmith:if checksums
        checksum: None,
        // packetsmith:end
    };
    /// Skips validation rules.
    pub const UNCHECKED: Self = Self {
        unchecked: true,
        // packetsmith:if checksums
        checksum: None,
        // packetsmith:end
    };
}

/// How to read a packet.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ReadOptions {
    /// Skips validation rules and payload checksums, but never types, ranges or limits.
    pub unchecked: bool,
    /// The bounds on what is read.
    pub limits: SecurityLimits,
    // packetsmith:if binary
    /// What follows a binary layout. `None` leaves it to the schema.
    pub checksum: Option<Checksum>,
    // packetsmith:end
    // packetsmith:if frames
    /// How to treat a frame's checksum. `None` leaves it to the schema.
    pub verify: Option<Verify>,
    // packetsmith:end
}

impl ReadOptions {
    /// Validates, and leaves the rest to the schema.
    pub const DEFAULT: Self = Self {
        unchecked: false,
        limits: SecurityLimits::DEFAULT,
        // packetsmith:if binary
        checksum: None,
        // packetsmith:end
        // packetsmith:if frames
        verify: None,
        // packetsmith:end
    };
    /// Skips validation rules and payload checksums.
    pub const UNCHECKED: Self = Self { unchecked: true, ..Self::DEFAULT };
    /// Reads with [`SecurityLimits::STRICT`].
    pub const STRICT: Self = Self { limits: SecurityLimits::STRICT, ..Self::DEFAULT };
}
