<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\ErrorCode;
use Packetsmith\Generated\PacketException;

/** @internal Catch PacketException. */
final class Fault extends \RuntimeException implements PacketException
{
    use FaultDetails;

    public static function malformed(string $expected, string $found, ?int $offset = null): self
    {
        return new self(ErrorCode::Malformed, "expected {$expected}, found {$found}", offset: $offset);
    }

    public static function wrongFormat(string $expected, string $found): self
    {
        return new self(ErrorCode::WrongFormat, "expected {$expected}, found {$found}");
    }

    /** @param array<int|string> $expected Paths or ids. */
    public static function wrongPacket(array $expected, mixed $found): self
    {
        $wanted = \count($expected) > 3 ? 'a known packet' : 'packet ' . \implode(' or ', $expected);
        return self::unexpected(ErrorCode::WrongPacket, $wanted, $found);
    }

    public static function wrongType(string $expected, mixed $found): self
    {
        return self::unexpected(ErrorCode::WrongType, $expected, $found);
    }

    public static function missing(?string $field = null): self
    {
        $fault = new self(ErrorCode::Missing, 'expected a value, found none');
        return $field === null ? $fault : $fault->inField($field);
    }

    public static function unknownField(): self
    {
        return new self(ErrorCode::UnknownField, 'no such field');
    }

    public static function unknownEnum(int|string $found): self
    {
        return self::unexpected(ErrorCode::UnknownEnum, 'a member of the enum', $found);
    }

    public static function outOfRange(string $expected, mixed $found): self
    {
        return self::unexpected(ErrorCode::OutOfRange, $expected, $found);
    }

    /** For what should be an integer from `$min` to `$max`. */
    public static function notInRange(mixed $found, int $min, int $max): self
    {
        return \is_int($found) ? self::outOfRange("{$min} to {$max}", $found) : self::wrongType('an integer', $found);
    }

    public static function limit(int $found, int $limit, string $unit): self
    {
        return self::unexpected(ErrorCode::Limit, "at most {$limit} {$unit}", $found);
    }

    public static function tooDeep(int $limit = Schema::MAX_DEPTH): self
    {
        return self::limit($limit + 1, $limit, 'levels of nesting');
    }

    /** A value as a message shows it: short, and the same under any locale or precision. */
    public static function show(mixed $value): string
    {
        return match (true) {
            \is_int($value) => (string) $value,
            \is_float($value) => \is_finite($value) ? \sprintf('%.*h', -1, $value) : \var_export($value, true),
            \is_string($value) => Text::quote(\strlen($value) > 40 ? \substr($value, 0, 40) . '...' : $value),
            default => \get_debug_type($value),
        };
    }

    private static function unexpected(ErrorCode $code, string $expected, mixed $found): self
    {
        return new self($code, "expected {$expected}, found " . self::show($found));
    }
}
