<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Checksum;
use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\ErrorCode;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\SecurityLimits;
use Packetsmith\Generated\Verify;

/** @internal Puts one packet in a frame, and takes it out. */
final class Frames
{
    public static function encode(DataPacket $packet, Format $format, ?Checksum $checksum, bool $unchecked): string
    {
        Codec::requireFormat(self::requireFrames($packet)::class, $format);
        $checksum ??= $packet::FRAME_CHECKSUM;
        $payload = Codec::encode($packet, $format, $unchecked);
        $header = new FrameHeader($format, $checksum, \strlen($payload));
        return $header->encode() . $payload . $checksum->digest($payload);
    }

    /**
     * Reads input that is exactly one frame.
     *
     * @template T of DataPacket
     * @param class-string<T>|null $class Null takes whichever packet the input names.
     * @return ($class is null ? DataPacket : T)
     */
    public static function decode(
        string $bytes,
        ?string $class,
        Verify $verify,
        bool $unchecked,
        ?SecurityLimits $limits,
    ): DataPacket {
        $limits ??= SecurityLimits::default();
        $header = FrameHeader::parse($bytes, 0, $limits->maxPacketBytes);
        if ($header === null || \strlen($bytes) < $header->frameSize) {
            throw self::truncated(0, \strlen($bytes));
        }
        if (\strlen($bytes) > $header->frameSize) {
            throw Fault::malformed('the end', 'more bytes', $header->frameSize);
        }
        $payload = $header->payload($bytes, 0, $unchecked ? Verify::Never : $verify);
        return self::decodePayload($payload, $header->format, $class, $unchecked, $limits);
    }

    /** @param class-string<DataPacket>|null $class Null takes whichever packet the input names. */
    public static function decodePayload(
        string $bytes,
        Format $format,
        ?string $class,
        bool $unchecked,
        SecurityLimits $limits,
    ): DataPacket {
        if (!\in_array($format, $class === null ? Schema::FORMATS : $class::FORMATS, true)) {
            throw Codec::formatIsOff($format);
        }
        return self::requireFrames(match ($format) {
            // packetsmith:if msgpack
            Format::MsgPack => MsgPackReader::decode($bytes, $class, $unchecked, $limits),
            // packetsmith:end
            // packetsmith:if json
            Format::Json => JsonInput::decode($bytes, $class, $unchecked, $limits),
            // packetsmith:end
            // packetsmith:if binary
            default => Binary::decode($bytes, $class, Checksum::None, $unchecked, $limits, $format),
            // packetsmith:end
        });
    }

    private static function requireFrames(DataPacket $packet): DataPacket
    {
        return $packet::FRAME_CHECKSUM !== null
            ? $packet
            : throw Fault::wrongFormat('a packet that has frames on', $packet::TYPE);
    }

    public static function truncated(int $offset, int $found): Fault
    {
        $detail = "expected a whole frame at offset {$offset}, found {$found} bytes";
        return new Fault(ErrorCode::Truncated, $detail, offset: $offset);
    }
}
