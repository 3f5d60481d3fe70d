<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Checksum;
use Packetsmith\Generated\ErrorCode;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\Verify;

/** @internal The twelve bytes that start a frame. */
final class FrameHeader
{
    public const SIZE = 12;

    /** The magic and the frame version. */
    public const PREFIX = "\xc1\x50\x01";

    /** Of the whole frame. */
    public readonly int $frameSize;

    public function __construct(
        public readonly Format $format,
        private readonly Checksum $checksum,
        private readonly int $payloadSize,
    ) {
        $this->frameSize = self::SIZE + $payloadSize + $checksum->size();
    }

    /** The header at an offset, or null while it is incomplete. */
    public static function parse(string $input, int $at, int $maxPayload): ?self
    {
        $bytes = \substr($input, $at, self::SIZE);
        $prefix = \substr($bytes, 0, 3);
        if (!\str_starts_with(self::PREFIX, $prefix)) {
            throw Fault::malformed('a frame that starts with ' . \bin2hex(self::PREFIX), \bin2hex($prefix));
        }
        if (\strlen($bytes) < self::SIZE) {
            return null;
        }
        Checksum::Crc16->verify(\substr($bytes, 0, 10), \substr($bytes, 10));
        $fields = \unpack('Cformat/Cchecksum/Creserved/Vsize', $bytes, 3);
        if ($fields['reserved'] !== 0) {
            throw Fault::malformed('a reserved zero', (string) $fields['reserved']);
        }
        $checksum = Checksum::tryFrom($fields['checksum'])
            ?? throw Fault::malformed('a checksum code from 0 to 4', (string) $fields['checksum']);
        $format = Format::tryFrom($fields['format'])
            ?? throw Fault::wrongFormat('a format from 1 to 6', (string) $fields['format']);
        return $fields['size'] <= $maxPayload
            ? new self($format, $checksum, $fields['size'])
            : throw Fault::limit($fields['size'], $maxPayload, 'bytes');
    }

    public function encode(): string
    {
        $bytes = self::PREFIX . \pack('CCxV', $this->format->value, $this->checksum->value, $this->payloadSize);
        return $bytes . Checksum::Crc16->digest($bytes);
    }

    /** The verified payload of the whole frame that starts with this header at an offset. */
    public function payload(string $input, int $at, Verify $verify): string
    {
        if ($verify === Verify::Always && $this->checksum === Checksum::None) {
            throw new Fault(ErrorCode::ChecksumMissing, 'expected a checksum, found none');
        }
        $payload = \substr($input, $at + self::SIZE, $this->payloadSize);
        if ($verify !== Verify::Never) {
            $stored = \substr($input, $at + self::SIZE + $this->payloadSize, $this->checksum->size());
            $this->checksum->verify($payload, $stored);
        }
        return $payload;
    }
}
