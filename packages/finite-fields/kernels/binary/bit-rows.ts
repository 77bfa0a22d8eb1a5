// The pivot step on a matrix of bits. src/packed/bit-rows.ts describes the layout.

/** Writes the addresses of the rows that have the bit, and returns their end. No branch depends on the bits. */
function selectRows(selected: usize, matrix: usize, rows: i32, rowBytes: usize, column: i32): usize {
  const byte = <usize>(column >> 3);
  const bit = <u32>(column & 7);
  const end = matrix + <usize>rows * rowBytes;
  let row = matrix;
  let next = selected;
  do {
    store<usize>(next, row);
    next += ((<u32>load<u8>(row + byte) >> bit) & 1) << 2;
    row += rowBytes;
  } while (row < end);
  return next;
}

function addToRows(selected: usize, end: usize, source: usize, rowBytes: usize): void {
  for (let next = selected; next < end; next += 4) {
    const row = load<usize>(next);
    let offset: usize = 0;
    do {
      v128.store(row + offset, v128.xor(v128.load(row + offset), v128.load(source + offset)));
      offset += 16;
    } while (offset < rowBytes);
  }
}

/** Adds the row at `source` to each row that has a 1 in the column. `scratch` has a word for each row, and one more. */
export function addWhereSet(
  matrix: usize,
  rows: i32,
  rowBytes: usize,
  column: i32,
  source: usize,
  scratch: usize,
): void {
  addToRows(scratch, selectRows(scratch, matrix, rows, rowBytes, column), source, rowBytes);
}
