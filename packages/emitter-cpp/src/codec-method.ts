/** A static function of a packet's `Codec`, which its header declares. */
export interface CodecMethod {
  readonly result: "bool" | "void";
  readonly name: string;
  readonly parameters: readonly string[];
  /** Prints the body. */
  print(): void;
}
