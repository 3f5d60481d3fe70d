// packetsmith:file checksums
//! CRC-16/CCITT-FALSE, sixteen bytes at a time.

pub const INITIAL: u16 = 0xffff;
const POLYNOMIAL: u16 = 0x1021;
const STRIDE: usize = 16;

/// `TABLES[n][byte]` is what a byte adds to the checksum when `n` more follow it.
static TABLES: [[u16; 256]; STRIDE] = {
    let mut tables = [[0; 256]; STRIDE];
    let mut byte = 0;
    while byte < 256 {
        let mut crc = (byte as u16) << 8;
        let mut bit = 0;
        while bit < 8 * STRIDE {
            crc = (crc << 1) ^ ((crc >> 15) * POLYNOMIAL);
            tables[bit / 8][byte] = crc;
            bit += 1;
        }
        byte += 1;
    }
    tables
};

pub fn update(mut crc: u16, bytes: &[u8]) -> u16 {
    let (blocks, tail) = bytes.as_chunks::<STRIDE>();
    for block in blocks {
        let share = |index: usize, byte: u8| TABLES[STRIDE - 1 - index][usize::from(byte)];
        // Only the first two bytes depend on the block before, so they come last.
        let independent = (2..STRIDE).fold(0, |sum, index| sum ^ share(index, block[index]));
        let [high, low] = crc.to_be_bytes();
        crc = independent ^ share(0, block[0] ^ high) ^ share(1, block[1] ^ low);
    }
    tail.iter().fold(crc, |crc, &byte| (crc << 8) ^ TABLES[0][usize::from((crc >> 8) as u8 ^ byte)])
}
