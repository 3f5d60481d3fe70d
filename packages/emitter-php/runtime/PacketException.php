<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

/** Every refusal to read or write a packet. For broken JSON it is also a JsonException. */
interface PacketException extends \Throwable
{
    public function getErrorCode(): ErrorCode;

    /** Where the fault is, such as `items[2].name`. Empty for the packet itself. */
    public function getPath(): string;

    /** For `Invalid`: the validation key, or the name of the cross-field rule. */
    public function getRule(): ?string;

    /** For `Truncated`: where the cut frame starts. For `Malformed`: where reading stopped, if that is known. */
    public function getOffset(): ?int;

    /** For `ChecksumMismatch`: the checksum that was stored. */
    public function getExpected(): ?int;

    /** For `ChecksumMismatch`: the checksum that was computed. */
    public function getActual(): ?int;
}
