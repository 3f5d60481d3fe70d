<?php

declare(strict_types=1);

namespace Plain;

final class State
{
    public function __construct(
        public int $player,
        public int $tick,
        public float $x,
        public float $y,
        public float $z,
        public float $heading,
        public int $health,
        public bool $alive,
        public Stance $stance,
        public string $name,
        public array $ammo,
    ) {
    }

    public static function fromArray(array $data): self
    {
        return new self(
            $data['player'],
            $data['tick'],
            $data['x'],
            $data['y'],
            $data['z'],
            $data['heading'],
            $data['health'],
            $data['alive'],
            Stance::from($data['stance']),
            $data['name'],
            $data['ammo'],
        );
    }

    public function toArray(): array
    {
        return [
            'packetType' => '/game/State',
            'player' => $this->player,
            'tick' => $this->tick,
            'x' => $this->x,
            'y' => $this->y,
            'z' => $this->z,
            'heading' => $this->heading,
            'health' => $this->health,
            'alive' => $this->alive,
            'stance' => $this->stance->value,
            'name' => $this->name,
            'ammo' => $this->ammo,
        ];
    }
}
