// Links for a stop. Nothing of a user's text reaches one but digits, or an encoded value after a fixed start.
import type { Stop } from "../core/types";

// Fewer digits are an hour or a door code. E.164 allows no more than the most.
const [fewestDigits, mostDigits] = [5, 15];
const phoneNumber =
  /((?:\+ ?)?(?:\d{1,4}[ .-]?)?(?:\(\+?\d{1,5}\)[ .-]?)?\d(?:[ ./-]{0,3}\d)*)(?:,? *(?:x|ext\.?|내선) *(\d{1,6})\b)?/gi;
const digitsOf = (written: string) => written.replace(/\D/g, "");

/** Each number in a text, as it is written and as a link. */
export function callLinks(phone = ""): { label: string; href: string }[] {
  const plain = phone
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Dash}/gu, "-")
    // Arabic and Persian digits, whose code points end in their value.
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    // A spreadsheet has rounded such a number.
    .replace(/[\d.,]+E\+\d+/gi, "");
  return [...plain.matchAll(phoneNumber)].flatMap(([, written = "", extension]) => {
    // A slash follows an area code, or stands between two numbers.
    const halves = written.split("/").map((half) => half.trim());
    const numbers = digitsOf(halves[0] ?? "").length > 6 ? halves : [written];
    return numbers.flatMap((label) => {
      const abroad = label.includes("+");
      const digits = digitsOf(abroad ? label.replace("(0)", "") : label);
      if (digits.length < fewestDigits || digits.length > mostDigits) return [];
      // A comma is a dialler's pause.
      return { label, href: `tel:${abroad ? "+" : ""}${digits}${extension ? `,${extension}` : ""}` };
    });
  });
}

/** Ways to a stop by its coordinates, or by its address if it has none or only its postcode's. Only Google's opens on every phone. */
export function mapLinks({ lat, lng, by_postcode, address = "" }: Omit<Stop, "id">) {
  const words = encoded(address.replace(/\s+/g, " ").trim());
  const point =
    lat === undefined || lng === undefined || (by_postcode && words) ? "" : `${lat.toFixed(6)},${lng.toFixed(6)}`;
  const to = encoded(point) || words;
  if (!to) return undefined;
  const google = (place: string) => `https://www.google.com/maps/dir/?api=1&travelmode=driving&destination=${place}`;
  return {
    google: google(to),
    apple: `https://maps.apple.com/?dirflg=d&daddr=${to}`,
    android: point ? `geo:${point}?q=${point}` : `geo:0,0?q=${words}`,
    // A list's own coordinates may be rough too.
    byAddress: point && words ? google(words) : undefined,
  };
}

/** Unlike encodeURIComponent, this does not throw at half of a surrogate pair. */
function encoded(value: string): string {
  return new URLSearchParams({ "": value }).toString().slice(1).replaceAll("+", "%20");
}
