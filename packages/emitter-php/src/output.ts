import { concatBytes } from "@packetsmith/core";
import type { PhpFile } from "./context.js";
import { bytes } from "./literals.js";

/** Constant bytes, or an expression that gives a string. */
export type Piece = Uint8Array | string;

/** Builds a string in a variable. Pieces that follow each other become one concatenation, a row of them to a line. */
export class Output {
  private rows: Piece[][] = [];
  private isAssigned = false;

  constructor(
    private readonly file: PhpFile,
    readonly variable = "$out",
  ) {}

  /** Starts a line. */
  row(...pieces: readonly Piece[]): this {
    this.rows.push([]);
    return this.add(...pieces);
  }

  add(...pieces: readonly Piece[]): this {
    if (this.rows.length === 0) this.rows.push([]);
    const row = this.rows.at(-1) ?? [];
    for (const piece of pieces) {
      if (piece.length === 0) continue;
      const last = row.at(-1);
      if (typeof piece !== "string" && last instanceof Uint8Array) row[row.length - 1] = concatBytes([last, piece]);
      else row.push(piece);
    }
    return this;
  }

  /** Prints a condition or a loop, whose body adds to the output. */
  block(opening: string, body: () => void): this {
    this.flush();
    this.file.block(opening, () => {
      body();
      this.flush();
    });
    return this;
  }

  /** Makes the variable hold all that has been added. */
  flush(): void {
    if (!this.isAssigned || this.rows.some((row) => row.length > 0))
      this.print(`${this.variable} ${this.isAssigned ? ".=" : "="}`);
    this.isAssigned = true;
  }

  /** Returns the output from the method. */
  finish(): void {
    if (this.isAssigned) {
      this.flush();
      this.file.line(`return ${this.variable};`);
    } else {
      this.print("return");
    }
  }

  private print(start: string): void {
    const [first = "''", ...rest] = this.rows
      .filter((row) => row.length > 0)
      .map((row) => row.map((piece) => (typeof piece === "string" ? piece : bytes(piece))).join(" . "));
    const end = (isLast: boolean) => (isLast ? ";" : "");
    this.file.line(`${start} ${first}${end(rest.length === 0)}`);
    this.file.indented(() => this.file.lines(rest.map((row, index) => `. ${row}${end(index === rest.length - 1)}`)));
    this.rows = [];
  }
}
