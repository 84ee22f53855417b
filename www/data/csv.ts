export type Cell = string | number | boolean | null | undefined;

/** Tidy data: one observation a row. */
export interface Table {
  columns: string[];
  rows: Cell[][];
}

/** A spreadsheet runs text that starts like this as a formula. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

function field(cell: Cell): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "";
  const text = FORMULA.test(String(cell)) ? `'${cell}` : String(cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 text. Missing and non-finite values are empty fields, which pandas and R read as NA. */
export function toCsv({ columns, rows }: Table): string {
  return [columns, ...rows].map((row) => row.map(field).join(",") + "\r\n").join("");
}
