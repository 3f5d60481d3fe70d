<?php

declare(strict_types=1);

namespace Plain;

final class Blob
{
    public function __construct(
        public string $name,
        public string $data,
    ) {
    }

    public static function fromArray(array $data): self
    {
        return new self(
            $data['name'],
            $data['data'],
        );
    }

    public function toArray(): array
    {
        return [
            'packetType' => '/files/Blob',
            'name' => $this->name,
            'data' => $this->data,
        ];
    }
}
