<?php

// packetsmith:file list map
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal What rules and writers need of lists and maps. Rules run before the elements' types are checked. */
final class Lists
{
    /**
     * @template T
     * @param array<T> $map
     * @param int $order SORT_STRING, which is by bytes, or SORT_REGULAR for integers.
     * @return array<T>
     */
    public static function sortedByKey(array $map, int $order = \SORT_STRING): array
    {
        \ksort($map, $order);
        return $map;
    }

    /**
     * @param array<mixed> $items
     * @param (\Closure(mixed): mixed)|null $identify Gives one form to the values that are written alike.
     */
    public static function hasDuplicates(array $items, ?\Closure $identify = null): bool
    {
        $seen = [];
        foreach ($items as $item) {
            $item = $identify === null ? $item : $identify($item);
            $key = match (true) {
                \is_string($item), \is_int($item), \is_bool($item) => (string) $item,
                \is_float($item) => \is_nan($item) ? null : \pack('e', $item + 0.0),
                $item instanceof \UnitEnum => $item->name,
                $item instanceof \DateTimeInterface => $item->format('U u'),
                default => null,
            };
            if ($key === null) {
                continue;
            }
            if (isset($seen[$key])) {
                return true;
            }
            $seen[$key] = true;
        }
        return false;
    }

    /** Whether lists and maps nest more than `$levels` deep. */
    public static function isDeeper(mixed $value, int $levels): bool
    {
        if (!\is_array($value) && !$value instanceof \stdClass) {
            return false;
        }
        if ($levels === 0) {
            return true;
        }
        foreach ((array) $value as $item) {
            if (self::isDeeper($item, $levels - 1)) {
                return true;
            }
        }
        return false;
    }
}
