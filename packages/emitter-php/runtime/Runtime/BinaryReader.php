<?php

// packetsmith:file binary
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal What `tlv` and the static layouts share: a scalar is its bit pattern, and a string is its bytes. */
abstract class BinaryReader extends Reader
{
    // packetsmith:if enum
    /**
     * @template T of \BackedEnum
     * @param class-string<T> $enum
     * @param T|null $fallback
     * @return T
     */
    public function member(int $value, string $enum, ?\BackedEnum $fallback = null): \BackedEnum
    {
        return $enum::tryFrom($value) ?? $fallback ?? throw Fault::unknownEnum($value);
    }

    // packetsmith:end
    protected function text(string $text, ?int $limit, int $capacity): string
    {
        if (!\preg_match(Text::ASCII, $text) && !Text::isValid($text)) {
            throw Fault::malformed('valid UTF-8', 'other bytes');
        }
        $limit ??= $this->limits->maxStringLength;
        $size = \strlen($text);
        return $size <= $limit && $size <= $capacity ? $text : Bounds::textSize($text, $limit, $capacity);
    }

    public function enter(int $depth): void
    {
        if ($depth > $this->limits->maxDepth) {
            throw Fault::tooDeep($this->limits->maxDepth);
        }
    }
}
