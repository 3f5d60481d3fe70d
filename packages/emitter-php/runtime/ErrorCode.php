<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

/** Why a packet was refused. The values are the same in every language. */
enum ErrorCode: string
{
    case Malformed = 'malformed';
    case WrongFormat = 'wrong_format';
    case WrongPacket = 'wrong_packet';
    case WrongType = 'wrong_type';
    case Missing = 'missing';
    case UnknownField = 'unknown_field';
    case UnknownEnum = 'unknown_enum';
    case OutOfRange = 'out_of_range';
    case Limit = 'limit';
    case Invalid = 'invalid';
    case ChecksumMismatch = 'checksum_mismatch';
    case ChecksumMissing = 'checksum_missing';
    case Truncated = 'truncated';
}
