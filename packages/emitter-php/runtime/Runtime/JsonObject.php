<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/**
 * A JSON object with its repeated keys, which an array would drop.
 *
 * @internal
 * @implements \IteratorAggregate<int|string, mixed>
 */
final class JsonObject implements \IteratorAggregate
{
    /**
     * @param list<string> $keys
     * @param list<mixed> $values
     */
    public function __construct(public readonly array $keys, private readonly array $values)
    {
    }

    /** A decimal key comes as an integer, as it does from an array. */
    public function getIterator(): \Generator
    {
        foreach ($this->keys as $index => $key) {
            yield \array_key_first([$key => true]) => $this->values[$index];
        }
    }
}
