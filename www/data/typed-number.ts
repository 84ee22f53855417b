/** Numbers as people type them. */

/** A number, or a sentence that says why the text is none. */
export type Typed = { value: number } | { problem: string };

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** One mark before three digits: a thousand in some countries, and a decimal in others. */
const EITHER = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
/** Digits in threes, then any decimals after another mark. */
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** `locale` is the visitor's, unless it is given. */
export function readNumber(typed: string, locale?: string): Typed {
  const text = typed.trim().replace(/[−–]/g, "-").replace(/\s/g, " ").replaceAll("’", "'");
  const decimal = text.replace(",", ".");
  const mark = EITHER.exec(text)?.[1];
  if (mark && (1.5).toLocaleString(locale).includes(",")) {
    const [large, small] = [text.replace(mark, ""), `${decimal}0`];
    return { problem: `Is “${typed}” ${large} or ${Number(small)}? Type ${large} or ${small}.` };
  }
  const [, whole, separator = "", fraction = "0"] = (mark !== "." && GROUPED.exec(text)) || [];
  const plain = whole ? `${whole.replaceAll(separator, "")}.${fraction}` : decimal;
  if (PLAIN.test(plain) && Number.isFinite(Number(plain))) return { value: Number(plain) };
  return { problem: `“${typed}” is not a number.` };
}
