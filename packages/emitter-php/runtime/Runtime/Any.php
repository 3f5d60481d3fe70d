<?php

// packetsmith:file any
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal The forms that values take inside `any`. */
final class Any
{
    /** A number is an integer if it is whole and fits int64. */
    public static function number(float $value): int|float
    {
        return $value >= -2.0 ** 63 && $value < 2.0 ** 63 && $value === \floor($value) ? (int) $value : $value;
    }

    /**
     * A map that would pass for a list, as an empty one does, is an object.
     *
     * @param array<mixed> $entries
     * @return array<mixed>|\stdClass
     */
    public static function map(array $entries): array|\stdClass
    {
        return \array_is_list($entries) ? (object) $entries : $entries;
    }
}
