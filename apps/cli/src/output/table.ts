/** Tables in plain text and in CSV. */
export type Cell = string | number;

/** Lines with aligned columns. A column whose cells, after the heading, all start like numbers is set flush right. */
export function alignedLines(rows: readonly (readonly Cell[])[], headed: boolean = true): string[] {
  const texts = rows.map((row) => row.map(String));
  const columns = (texts[0] ?? []).map((_, j) => ({
    width: texts.reduce((most, row) => Math.max(most, row[j].length), 0),
    numeric: headed && texts.slice(1).every((row) => /^(?:[-\d.e%]*)$/.test(row[j])),
  }));
  return texts.map((row) =>
    row
      .map((cell, j) => (columns[j].numeric ? cell.padStart(columns[j].width) : cell.padEnd(columns[j].width)))
      .join("  ")
      .trimEnd(),
  );
}

export function csvLine(row: readonly Cell[]): string {
  return row.map((cell) => (/[",\n]/.test(String(cell)) ? `"${String(cell).replaceAll('"', '""')}"` : cell)).join(",");
}
