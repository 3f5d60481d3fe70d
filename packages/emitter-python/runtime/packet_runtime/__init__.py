"""What the generated packets share. Generation copies only the parts that a schema needs."""

# Grouped by feature.
# ruff: noqa: I001

from math import isinf as isinf, isnan as isnan
from .bounds import utf8_size as utf8_size
from .conditions import (
    divide as divide,
    has_duplicates as has_duplicates,
    is_deeper as is_deeper,
    is_plain_value as is_plain_value,
)
from .errors import ErrorCode as ErrorCode, PacketError as PacketError
from .limits import DEFAULT_LIMITS as DEFAULT_LIMITS, STRICT_LIMITS as STRICT_LIMITS, SecurityLimits as SecurityLimits
from .model import (
    Bool as Bool,
    Bytes as Bytes,
    Check as Check,
    Datetime as Datetime,
    DatetimeOffset as DatetimeOffset,
    Dynamic as Dynamic,
    Field as Field,
    Float as Float,
    Int as Int,
    List as List,
    Map as Map,
    Member as Member,
    Nested as Nested,
    OneOf as OneOf,
    PacketEnum as PacketEnum,
    Spec as Spec,
    String as String,
    Time as Time,
    at_least as at_least,
    at_most as at_most,
    matches as matches,
    max_length as max_length,
    min_length as min_length,
)
from .numbers import FLOAT32_MAX as FLOAT32_MAX, float32 as float32
from .packet import UNSET as UNSET, Buffer as Buffer, Choice as Choice, DataPacket as DataPacket
from .times import (
    EPOCH as EPOCH,
    is_plain_instant as is_plain_instant,
    is_plain_offset_datetime as is_plain_offset_datetime,
    micros as micros,
)

# packetsmith:if patterns
from .automaton import Automaton as Automaton
# packetsmith:end

# packetsmith:if deprecation
from .deprecation import deprecated as deprecated
# packetsmith:end

# packetsmith:if json msgpack
from .keyed import read_dict as read_dict
from .spelling import BARE as BARE, TAGGED as TAGGED, Maker as Maker
from .time_text import format_instant as format_instant, format_moment as format_moment
# packetsmith:end

# packetsmith:if json
from .json_format import JSON as JSON, JsonPacket as JsonPacket
from .json_values import (
    json_double as json_double,
    json_float32 as json_float32,
    json_map as json_map,
    json_value as json_value,
)
# packetsmith:end

# packetsmith:if msgpack
from .msgpack_format import MSGPACK as MSGPACK, MsgPackPacket as MsgPackPacket
from .msgpack_values import (
    msgpack_float32 as msgpack_float32,
    msgpack_map as msgpack_map,
    msgpack_value as msgpack_value,
)
# packetsmith:end

# packetsmith:if checksums
from .checksums import Checksum as Checksum, compute_checksum as compute_checksum
from .streams import (
    ChecksumReader as ChecksumReader,
    ChecksumWriter as ChecksumWriter,
    CountingReader as CountingReader,
    CountingWriter as CountingWriter,
)
# packetsmith:end

# packetsmith:if binary
from .binary_format import BinaryPacket as BinaryPacket, Layout as Layout, read_binary as read_binary
# packetsmith:end

# packetsmith:if tlv
from . import tlv as tlv
# packetsmith:end

# packetsmith:if static
from .model import Root as Root, Slot as Slot
# packetsmith:end

# packetsmith:if frames
from .frame_decoder import Frame as Frame, FrameDecoder as FrameDecoder, Segment as Segment
from .frame_streams import (
    AsyncFrameReader as AsyncFrameReader,
    AsyncFrameWriter as AsyncFrameWriter,
    FrameReader as FrameReader,
    FrameWriter as FrameWriter,
)
from .frames import Format as Format, FramedPacket as FramedPacket, Verify as Verify, read_frame as read_frame
# packetsmith:end
