<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\ErrorCode;

/**
 * Implements PacketException for two classes that cannot share a parent.
 *
 * @internal
 */
trait FaultDetails
{
    /** The path, with a dot before every field. It grows as the exception passes each container on its way out. */
    private string $steps = '';

    public function __construct(
        private readonly ErrorCode $errorCode,
        private readonly string $detail,
        private readonly ?string $rule = null,
        private readonly ?int $offset = null,
        private readonly ?int $expected = null,
        private readonly ?int $actual = null,
    ) {
        $this->message = $detail;
    }

    public function getErrorCode(): ErrorCode
    {
        return $this->errorCode;
    }

    public function getPath(): string
    {
        return \str_starts_with($this->steps, '.') ? \substr($this->steps, 1) : $this->steps;
    }

    public function getRule(): ?string
    {
        return $this->rule;
    }

    public function getOffset(): ?int
    {
        return $this->offset;
    }

    public function getExpected(): ?int
    {
        return $this->expected;
    }

    public function getActual(): ?int
    {
        return $this->actual;
    }

    public function inField(string $name): static
    {
        return $this->within(".{$name}");
    }

    /** In an element of a list, or of a map with integer keys. */
    public function atIndex(int|string $index): static
    {
        return $this->within("[{$index}]");
    }

    /** In an entry of a map with string keys. */
    public function atKey(int|string $key): static
    {
        return $this->within(Text::keyStep($key));
    }

    public function within(string $steps): static
    {
        $this->steps = $steps . $this->steps;
        $this->message = $this->steps === '' ? $this->detail : "{$this->getPath()}: {$this->detail}";
        return $this;
    }
}
