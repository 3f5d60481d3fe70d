<?php

declare(strict_types=1);

namespace Plain;

final class Item
{
    public function __construct(
        public int $id,
        public string $sku,
        public int $quantity,
        public float $price,
        public bool $in_stock,
    ) {
    }

    public static function fromArray(array $data): self
    {
        return new self(
            $data['id'],
            $data['sku'],
            $data['quantity'],
            $data['price'],
            $data['in_stock'],
        );
    }

    public function toArray(): array
    {
        return [
            'id' => $this->id,
            'sku' => $this->sku,
            'quantity' => $this->quantity,
            'price' => $this->price,
            'in_stock' => $this->in_stock,
        ];
    }
}
