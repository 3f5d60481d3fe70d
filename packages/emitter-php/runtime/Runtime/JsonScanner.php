<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\ErrorCode;
use Packetsmith\Generated\Format;

/**
 * Reads JSON that is spelled as Packetsmith writes it, with one regular expression for each run of fields. That is
 * quicker than json_decode() alone. Each of the patterns below captures one value, and never backtracks.
 *
 * @internal
 */
final class JsonScanner extends JsonReader
{
    public const BOOL = '(true|false)';

    /** Short enough to fit an int. */
    public const INT = '(0|-?[1-9][0-9]{0,17}+)';

    /** Short enough to be finite. */
    public const FLOAT = '(-?(?:0|[1-9][0-9]{0,20}+)(?:\.[0-9]{1,30}+)?+(?:e[+-][0-9]{1,2}+)?+)';

    /** A string without escapes. */
    public const WORD = '"([^"\\\\\x00-\x1f]*+)"';

    /** A string, for `text()`. */
    public const TEXT = '"((?:[^"\\\\\x00-\x1f]++|\\\\.)*+)"';

    /** Any value, for `parse()`. It rules out only what json_decode() would get wrong. */
    public const VALUE = '("(?:[^"\\\\]++|\\\\.)*+"|[[{](?:[,:]|(?-1))*+[]}]|(?!-0[],}])[-+.0-9a-z]++)';

    /** What follows a field when no later one is certain. */
    public const NEXT = '(?:,(?=")|(?=\}))';

    private int $at = 0;

    /** At least as many keys as the text given to `parse()` has. */
    private int $keysInText = 0;

    /**
     * Reads the whole input, or gives null if it is spelled in another way or has a fault.
     *
     * @param class-string<DataPacket>|null $class
     */
    public function tryRoot(?string $class): ?DataPacket
    {
        try {
            $packet = ($class ?? $this->firstType())::scanJson($this, 1);
        } catch (Fault) {
            return null;
        }
        $isWhole = $this->at === \strlen($this->bytes) && $this->keys === $this->keysInText;
        return $isWhole && Text::isValid($this->bytes) ? $packet : null;
    }

    /**
     * Reads past a pattern, in a packet at some depth.
     *
     * @return array<int, string|null> What it captures.
     */
    public function match(string $pattern, int $depth): array
    {
        if (
            \preg_match($pattern, $this->bytes, $found, \PREG_UNMATCHED_AS_NULL, $this->at) !== 1
            || $depth > $this->limits->maxDepth
        ) {
            throw self::giveUp();
        }
        $this->at += \strlen($found[0]);
        return $found;
    }

    public function text(string $escaped, ?int $limit = null, int $capacity = \PHP_INT_MAX): string
    {
        $text = \str_contains($escaped, '\\') ? \json_decode("\"{$escaped}\"") ?? throw self::giveUp() : $escaped;
        $limit ??= $this->limits->maxStringLength;
        $size = \strlen($text);
        return $size <= $limit && $size <= $capacity ? $text : Bounds::textSize($text, $limit, $capacity);
    }

    /** Parses the value of a field of the packet at some depth. */
    public function parse(string $json, int $depth): mixed
    {
        $this->keysInText += \substr_count($json, '":');
        $levels = $this->limits->maxDepth - $depth;
        return \json_decode($json, false, $levels + 1) ?? ($json === 'null' ? null : throw self::giveUp());
    }

    /**
     * Reads a list of packets.
     *
     * @template T of DataPacket
     * @param class-string<T> $class
     * @return list<T>
     */
    public function packets(string $class, int $depth, ?int $limit = null, int $capacity = \PHP_INT_MAX): array
    {
        $room = \min($limit ?? $this->limits->maxListSize, $capacity);
        $items = [];
        $separator = isset($this->match('/\G\[(\])?/', $depth)[1]) ? ']' : ',';
        while ($separator === ',' && $room-- > 0) {
            $items[] = $class::scanJson($this, $depth + 1);
            $separator = $this->bytes[$this->at++] ?? '';
        }
        return $separator === ']' ? $items : throw self::giveUp();
    }

    /** @return class-string<DataPacket> */
    private function firstType(): string
    {
        [, $key, $path] = $this->match('/\G(?=\{' . self::WORD . ':' . self::WORD . ')/', 1);
        $class = $key === Schema::TYPE_FIELD ? Schema::BY_TYPE[$path] ?? null : null;
        return Codec::requireFormat($class ?? throw self::giveUp(), Format::Json);
    }

    private static function giveUp(): Fault
    {
        return new Fault(ErrorCode::Malformed, 'expected JSON as Packetsmith writes it');
    }
}
