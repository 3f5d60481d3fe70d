<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\Format;

/** @internal The steps of every write, and the check that a format is on. */
final class Codec
{
    /** The packet has the format on. */
    public static function encode(DataPacket $packet, Format $format, bool $unchecked): string
    {
        if (!$unchecked) {
            $packet->checkRules(new Inspector(), 1);
        }
        $packet->checkBounds($format, 1);
        $bytes = match ($format) {
            // packetsmith:if msgpack
            Format::MsgPack => $packet->writeMsgPack(true),
            // packetsmith:end
            // packetsmith:if json
            Format::Json => $packet->writeJson(true),
            // packetsmith:end
            // packetsmith:if tlv
            Format::Tlv => $packet->writeTlvRoot(),
            // packetsmith:end
            // packetsmith:if static
            Format::Packed, Format::Aligned4, Format::Aligned8 => $packet->writeStatic($format),
            // packetsmith:end
            default => throw self::formatIsOff($format),
        };
        if (\strlen($bytes) > Schema::MAX_PACKET_BYTES) {
            throw Fault::limit(\strlen($bytes), Schema::MAX_PACKET_BYTES, 'bytes');
        }
        return $bytes;
    }

    /**
     * @template T of DataPacket
     * @param class-string<T> $class
     * @return class-string<T>
     */
    public static function requireFormat(string $class, Format $format): string
    {
        return \in_array($format, $class::FORMATS, true) ? $class : throw self::formatIsOff($format);
    }

    public static function formatIsOff(Format $format): Fault
    {
        return Fault::wrongFormat('a format that is on', $format->name);
    }
}
