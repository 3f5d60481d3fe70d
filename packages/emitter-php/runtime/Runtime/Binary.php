<?php

// packetsmith:file binary
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Checksum;
use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\SecurityLimits;

/** @internal Reads what the four binary layouts share: the header and the checksum. */
final class Binary
{
    public const HEADER_SIZE = 6;

    private const VERSION = 3;

    /**
     * @template T of DataPacket
     * @param class-string<T>|null $class Null takes whichever packet the input names.
     * @param Format|null $expected Null takes whichever layout it names.
     * @return ($class is null ? DataPacket : T)
     */
    public static function decode(
        string $input,
        ?string $class,
        Checksum $checksum,
        bool $unchecked,
        ?SecurityLimits $limits,
        ?Format $expected = null,
    ): DataPacket {
        $limits ??= SecurityLimits::default();
        $size = \strlen($input) - $checksum->size();
        if ($size < self::HEADER_SIZE) {
            throw Fault::malformed('a binary packet', 'only ' . \strlen($input) . ' bytes');
        }
        if ($size > $limits->maxPacketBytes) {
            throw Fault::limit($size, $limits->maxPacketBytes, 'bytes');
        }
        $bytes = \substr($input, 0, $size);
        if (!$unchecked && $checksum !== Checksum::None) {
            $checksum->verify($bytes, \substr($input, $size));
        }
        $layout = self::layout($bytes, $expected, $class === null ? Schema::FORMATS : $class::FORMATS);
        $id = \unpack('V', $bytes, 2)[1] << 32 >> 32;
        $classes = $class === null ? Schema::BY_ID : [$class::ID => $class];
        $class = Codec::requireFormat($classes[$id] ?? throw Fault::wrongPacket(\array_keys($classes), $id), $layout);
        $packet = match ($layout) {
            // packetsmith:if tlv
            Format::Tlv => TlvReader::decode($bytes, $class, $unchecked, $limits),
            // packetsmith:end
            // packetsmith:if static
            default => StaticReader::decode($bytes, $class, $layout, $unchecked, $limits),
            // packetsmith:end
        };
        if (!$unchecked) {
            $packet->checkRules(new Inspector(), 1);
        }
        return $packet;
    }

    /** @param list<Format> $enabled */
    private static function layout(string $bytes, ?Format $expected, array $enabled): Format
    {
        if (\ord($bytes[0]) !== self::VERSION) {
            throw Fault::malformed('version ' . self::VERSION, (string) \ord($bytes[0]), 0);
        }
        $layout = Format::tryFrom(\ord($bytes[1]));
        if ($layout === null || !$layout->isLayout() || $layout !== ($expected ?? $layout)) {
            throw Fault::wrongFormat($expected->name ?? 'a binary layout', 'format ' . \ord($bytes[1]));
        }
        return \in_array($layout, $enabled, true) ? $layout : throw Codec::formatIsOff($layout);
    }
}
