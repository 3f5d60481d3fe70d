<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

// packetsmith:if binary
use Packetsmith\Generated\Runtime\Binary;
// packetsmith:end
// packetsmith:if frames
use Packetsmith\Generated\Runtime\Frames;
// packetsmith:end
// packetsmith:if json
use Packetsmith\Generated\Runtime\JsonInput;
// packetsmith:end
// packetsmith:if msgpack
use Packetsmith\Generated\Runtime\MsgPackReader;
// packetsmith:end
use Packetsmith\Generated\Runtime\Schema;

/**
 * Reads whichever packet arrived. `AnyPacket` is the union of them all, so that a static analyser can tell whether a
 * `match` on the result is exhaustive.
 *
 * @phpstan-import-type AnyPacket from Schema
 */
final class Packets
{
    /** The class of every packet, by its path. */
    public const BY_TYPE = Schema::BY_TYPE;
    // packetsmith:if json

    /**
     * @phpstan-return AnyPacket
     * @throws PacketException
     */
    public static function decodeJson(string $json, bool $unchecked = false, ?SecurityLimits $limits = null): DataPacket
    {
        return JsonInput::decode($json, null, $unchecked, $limits);
    }
    // packetsmith:end
    // packetsmith:if msgpack

    /**
     * @phpstan-return AnyPacket
     * @throws PacketException
     */
    public static function decodeMsgPack(
        string $bytes,
        bool $unchecked = false,
        ?SecurityLimits $limits = null,
    ): DataPacket {
        return MsgPackReader::decode($bytes, null, $unchecked, $limits);
    }
    // packetsmith:end
    // packetsmith:if binary

    /**
     * @phpstan-return AnyPacket
     * @throws PacketException
     */
    public static function decodeBinary(
        string $bytes,
        Checksum $checksum = Checksum::None,
        bool $unchecked = false,
        ?SecurityLimits $limits = null,
    ): DataPacket {
        return Binary::decode($bytes, null, $checksum, $unchecked, $limits);
    }
    // packetsmith:end
    // packetsmith:if frames

    /**
     * @phpstan-return AnyPacket
     * @throws PacketException
     */
    public static function decodeFrame(
        string $bytes,
        Verify $verify = Verify::Auto,
        bool $unchecked = false,
        ?SecurityLimits $limits = null,
    ): DataPacket {
        return Frames::decode($bytes, null, $verify, $unchecked, $limits);
    }
    // packetsmith:end
}
