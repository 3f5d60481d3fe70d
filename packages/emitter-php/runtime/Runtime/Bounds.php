<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

// packetsmith:if any
use Packetsmith\Generated\Bytes;
use Packetsmith\Generated\Format;

// packetsmith:end
/** @internal The types, limits and capacities that hold in every format, on checked and unchecked calls alike. */
final class Bounds
{
    /** `$limit` is in code points and `$capacity` in bytes. */
    public static function text(mixed $value, int $limit, int $capacity = \PHP_INT_MAX): string
    {
        if (!\is_string($value) || !Text::isValid($value)) {
            throw Fault::wrongType('a string of valid UTF-8', $value);
        }
        return self::textSize($value, $limit, $capacity);
    }

    public static function textSize(string $text, int $limit, int $capacity): string
    {
        if (\strlen($text) > $limit && Text::length($text) > $limit) {
            throw Fault::limit(Text::length($text), $limit, 'characters');
        }
        return \strlen($text) <= $capacity ? $text : throw Fault::limit(\strlen($text), $capacity, 'bytes');
    }

    public static function bytes(mixed $value, int $limit): string
    {
        if (!\is_string($value)) {
            throw Fault::wrongType('a string of bytes', $value);
        }
        return \strlen($value) <= $limit ? $value : throw Fault::limit(\strlen($value), $limit, 'bytes');
    }

    /** @return list<mixed> */
    public static function list(mixed $value, int $limit, int $depth): array
    {
        if (!\is_array($value) || !\array_is_list($value)) {
            throw Fault::wrongType('a list, with keys from 0 in order', $value);
        }
        if (\count($value) > $limit) {
            throw Fault::limit(\count($value), $limit, 'elements');
        }
        return $depth <= Schema::MAX_DEPTH ? $value : throw Fault::tooDeep();
    }

    /** @return array<mixed> */
    public static function map(mixed $value, int $limit, int $depth): array
    {
        if (!\is_array($value)) {
            throw Fault::wrongType('an array', $value);
        }
        if (\count($value) > $limit) {
            throw Fault::limit(\count($value), $limit, 'elements');
        }
        return $depth <= Schema::MAX_DEPTH ? $value : throw Fault::tooDeep();
    }
    // packetsmith:if any

    /** `$depth` is the level that the value has if it is a list or map. */
    public static function any(mixed $value, ?Format $format, int $depth): void
    {
        if (\is_string($value)) {
            self::text($value, Schema::MAX_STRING_LENGTH);
        } elseif (\is_array($value) || $value instanceof \stdClass) {
            self::anyContainer($value, $format, $depth);
        } elseif ($value !== null && !\is_scalar($value) && !$value instanceof Bytes) {
            throw Fault::wrongType('null, a scalar, Bytes, an array or a stdClass', $value);
        } elseif ($format === Format::Json && ($value instanceof Bytes || (\is_float($value) && !\is_finite($value)))) {
            throw Fault::wrongType('a value that JSON can hold', $value);
        } elseif ($value instanceof Bytes) {
            self::bytes($value->value, Schema::MAX_BYTES_LENGTH);
        }
    }

    /** @param array<mixed>|\stdClass $value */
    private static function anyContainer(array|\stdClass $value, ?Format $format, int $depth): void
    {
        $isList = \is_array($value) && \array_is_list($value);
        $limit = $isList ? Schema::MAX_LIST_SIZE : Schema::MAX_MAP_SIZE;
        foreach (self::map((array) $value, $limit, $depth) as $key => $item) {
            if (!$isList) {
                self::text((string) $key, Schema::MAX_STRING_LENGTH);
            }
            try {
                self::any($item, $format, $depth + 1);
            } catch (Fault $fault) {
                throw $isList ? $fault->atIndex($key) : $fault->atKey($key);
            }
        }
    }
    // packetsmith:end
}
