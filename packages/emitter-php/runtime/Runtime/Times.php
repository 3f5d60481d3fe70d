<?php

// packetsmith:file time datetime datetime_offset
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal Times of day, as text and as microseconds since midnight. */
final class Times
{
    /** Captures hours, minutes, seconds and the first six digits of the fraction. */
    public const GRAMMAR = '([01][0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9])(?:\.([0-9]{1,6})[0-9]{0,3})?)?';
    // packetsmith:if time

    public static function isTime(mixed $value): bool
    {
        return \is_string($value) && \preg_match('/^' . self::GRAMMAR . '$/D', $value) === 1;
    }

    public static function toMicros(mixed $time): int
    {
        if (!\is_string($time) || \preg_match('/^' . self::GRAMMAR . '$/D', $time, $parts) !== 1) {
            throw Fault::wrongType('a time such as 14:30:15', $time);
        }
        $seconds = (int) $parts[1] * 3600 + (int) $parts[2] * 60 + (int) ($parts[3] ?? 0);
        return $seconds * 1_000_000 + (int) \str_pad($parts[4] ?? '', 6, '0');
    }

    public static function fromMicros(int $micros): string
    {
        if ($micros < 0 || $micros >= 86_400_000_000) {
            throw Fault::outOfRange('the microseconds of a time of day', $micros);
        }
        return \gmdate('H:i:s', \intdiv($micros, 1_000_000)) . self::fraction($micros % 1_000_000);
    }

    public static function normalize(string $time): string
    {
        return self::fromMicros(self::toMicros($time));
    }

    /** Normalises a time, and leaves anything else. */
    public static function identify(mixed $value): mixed
    {
        return self::isTime($value) ? self::normalize($value) : $value;
    }

    /** The fewest of 0, 3 or 6 digits that is exact. */
    private static function fraction(int $micros): string
    {
        if ($micros % 1000 !== 0) {
            return \sprintf('.%06d', $micros);
        }
        return $micros === 0 ? '' : \sprintf('.%03d', \intdiv($micros, 1000));
    }
    // packetsmith:end
}
