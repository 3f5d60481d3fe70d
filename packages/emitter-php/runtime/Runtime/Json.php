<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal Spells values in JSON. Numbers depend on neither the locale nor `serialize_precision`. */
final class Json
{
    // packetsmith:if float any
    /** Takes a number of digits, or -1 for the fewest that read back. */
    private const DIGITS = '%.*h';

    /** As ECMAScript prints it, apart from negative zero. */
    public static function double(float $value): string
    {
        $size = $value < 0.0 ? -$value : $value;
        if (!($size >= 1e-4 && $size < 1e9)) {
            return self::unusualDouble($value);
        }
        // No two decimals of 15 digits are the same double, so if this one reads back it is the shortest.
        $millionths = (int) ($size * 1e6 + 0.5);
        if ($millionths / 1e6 !== $size) {
            return \sprintf(self::DIGITS, -1, $value);
        }
        $fraction = $millionths % 1_000_000;
        $whole = ($value < 0.0 ? '-' : '') . (int) $size;
        if ($fraction === 0) {
            return $whole;
        }
        $digits = \rtrim((string) (1_000_000 + $fraction), '0');
        $digits[0] = '.';
        return $whole . $digits;
    }

    private static function unusualDouble(float $value): string
    {
        if (!\is_finite($value)) {
            return \is_nan($value) ? '"NaN"' : ($value > 0.0 ? '"Infinity"' : '"-Infinity"');
        }
        if ($value === 0.0) {
            return \fdiv(1.0, $value) < 0.0 ? '-0.0' : '0';
        }
        $text = \sprintf(self::DIGITS, -1, \abs($value));
        if (\str_contains($text, 'e')) {
            [$mantissa, $suffix] = \explode('e', $text);
            $digits = \rtrim(\str_replace('.', '', $mantissa), '0');
            $exponent = (int) $suffix;
            $text = match (true) {
                $exponent < -6 || $exponent > 20 => \rtrim(\rtrim($mantissa, '0'), '.') . "e{$suffix}",
                $exponent < 0 => '0.' . \str_repeat('0', -$exponent - 1) . $digits,
                default => \str_pad($digits, $exponent + 1, '0'),
            };
        }
        return $value < 0.0 ? "-{$text}" : $text;
    }

    // packetsmith:end
    // packetsmith:if float
    /** The first of 1 to 9 correctly rounded digits that reads back as the same float32. */
    public static function float32(float $value): string
    {
        $bits = \pack('g', $value);
        $value = \unpack('g', $bits)[1];
        if ($value === 0.0 || !\is_finite($value)) {
            return self::unusualDouble($value);
        }
        // Six digits always survive a normal float32, so any shorter spelling is those six without their zeros.
        $digits = \abs($value) < 1.2e-38 ? 1 : 6;
        do {
            $text = \sprintf(self::DIGITS, $digits, $value);
        } while (\pack('g', (float) $text) !== $bits && ++$digits <= 9);
        return \str_contains($text, 'e') ? self::double((float) $text) : $text;
    }

    // packetsmith:end
    // packetsmith:if any
    public static function any(mixed $value): string
    {
        if (\is_float($value)) {
            $number = Any::number($value);
            return \is_int($number) ? (string) $number : self::double($number);
        }
        if (\is_array($value) && \array_is_list($value)) {
            return '[' . \implode(',', \array_map(self::any(...), $value)) . ']';
        }
        if (!\is_array($value) && !\is_object($value)) {
            return \json_encode($value, Text::JSON);
        }
        $entries = (array) $value;
        \ksort($entries, \SORT_STRING);
        $parts = [];
        foreach ($entries as $key => $item) {
            $parts[] = \json_encode((string) $key, Text::JSON) . ':' . self::any($item);
        }
        return '{' . \implode(',', $parts) . '}';
    }

    // packetsmith:end
    /** Parsed JSON as arrays, apart from the objects that json_encode() would then take for lists. */
    public static function toArrays(mixed $value): mixed
    {
        if ($value instanceof JsonObject) {
            $entries = \array_map(self::toArrays(...), \iterator_to_array($value));
            return \array_is_list($entries) ? (object) $entries : $entries;
        }
        return \is_array($value) ? \array_map(self::toArrays(...), $value) : $value;
    }
}
