<?php

// packetsmith:file datetime datetime_offset
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use DateTimeImmutable;
use DateTimeZone;

/** @internal Instants, with and without their offsets. Nothing here looks at the default time zone. */
final class Datetimes
{
    /** The first and last second of the years 0001 to 9999. */
    private const FIRST = -62_135_596_800;
    private const LAST = 253_402_300_799;

    private const MAX_OFFSET = 14 * 3600;

    private const GRAMMAR = '/^([0-9]{4})-([0-9]{2})-([0-9]{2})[Tt ]' . Times::GRAMMAR
        . '(?:[Zz]|([+-])([01][0-9]|2[0-3]):([0-5][0-9]))(?:\[[!-Z\\\\^-~]++\])?$/D';

    private static ?DateTimeImmutable $epoch = null;

    public static function epoch(): DateTimeImmutable
    {
        return self::$epoch ??= new DateTimeImmutable('@0');
    }

    public static function check(mixed $value, bool $keepOffset = false): void
    {
        if (!$value instanceof DateTimeImmutable) {
            throw Fault::wrongType('a DateTimeImmutable', $value);
        }
        self::checkRange($value->getTimestamp(), $keepOffset ? $value->getOffset() : 0);
    }

    /** `$offset` is in seconds. */
    public static function fromParts(int $seconds, int $micros, int $offset = 0): DateTimeImmutable
    {
        self::checkRange($seconds, $offset);
        // One call, which carries the seconds into the date, and no parsing.
        $instant = self::epoch()->setTime(0, 0, $seconds, $micros);
        return $offset === 0 ? $instant : $instant->setTimezone(new DateTimeZone(self::formatOffset($offset)));
    }

    public static function fromMicros(int $micros, int $minutes = 0): DateTimeImmutable
    {
        $seconds = \intdiv($micros, 1_000_000);
        $rest = $micros % 1_000_000;
        return $rest < 0
            ? self::fromParts($seconds - 1, $rest + 1_000_000, $minutes * 60)
            : self::fromParts($seconds, $rest, $minutes * 60);
    }

    /** Rules run before ranges are checked, so a year too far off to count in microseconds is clamped. */
    public static function toMicros(DateTimeImmutable $value): int
    {
        $seconds = \max(self::FIRST * 2, \min($value->getTimestamp(), self::LAST * 2));
        return $seconds * 1_000_000 + (int) $value->format('u');
    }
    // packetsmith:if json msgpack

    public static function parse(string $text, bool $keepOffset): DateTimeImmutable
    {
        // checkdate() refuses the year 0, which has the calendar of the year 400.
        if (
            \preg_match(self::GRAMMAR, $text, $parts) !== 1
            || !\checkdate((int) $parts[2], (int) $parts[3], (int) $parts[1] + 400)
        ) {
            throw Fault::wrongType('a datetime such as 2024-03-15T05:00:45Z', $text);
        }
        $offset = isset($parts[8]) ? (int) $parts[9] * 3600 + (int) $parts[10] * 60 : 0;
        $offset = ($parts[8] ?? '+') === '-' ? -$offset : $offset;
        $seconds = self::daysSinceEpoch((int) $parts[1], (int) $parts[2], (int) $parts[3]) * 86_400
            + (int) $parts[4] * 3600 + (int) $parts[5] * 60 + (int) ($parts[6] ?? 0);
        return self::fromParts($seconds - $offset, (int) \str_pad($parts[7] ?? '', 6, '0'), $keepOffset ? $offset : 0);
    }

    public static function format(DateTimeImmutable $value, bool $keepOffset = false): string
    {
        $offset = $value->getOffset();
        if ($offset !== 0 && !$keepOffset) {
            return self::format($value->setTimezone(self::epoch()->getTimezone()));
        }
        $text = $value->format('Y-m-d\TH:i:s.u');
        if (\str_ends_with($text, '000')) {
            $text = \substr($text, 0, \str_ends_with($text, '.000000') ? -7 : -3);
        }
        return $text . ($offset === 0 ? 'Z' : self::formatOffset($offset));
    }

    /** Counts years from March, which puts the leap day last, and from 400 years early, which keeps them positive. */
    private static function daysSinceEpoch(int $year, int $month, int $day): int
    {
        $year += $month > 2 ? 400 : 399;
        $leapDays = ($year >> 2) - \intdiv($year, 100) + \intdiv($year, 400);
        return $year * 365 + $leapDays + \intdiv(153 * (($month + 9) % 12) + 2, 5) + $day - 865_566;
    }
    // packetsmith:end

    private static function formatOffset(int $offset): string
    {
        return ($offset < 0 ? '-' : '+') . \gmdate('H:i', \abs($offset));
    }

    private static function checkRange(int $seconds, int $offset): void
    {
        if ($offset % 60 !== 0 || $offset > self::MAX_OFFSET || $offset < -self::MAX_OFFSET) {
            throw Fault::outOfRange('an offset, in seconds, of whole minutes within 14 hours', $offset);
        }
        $local = $seconds + $offset;
        if ($seconds < self::FIRST || $seconds > self::LAST || $local < self::FIRST || $local > self::LAST) {
            throw Fault::outOfRange('a timestamp in the years 0001 to 9999', $seconds);
        }
    }
}
