// What the fleet's papers and the driver's say alike of a stop.
import type { Stop } from "../core/types";
import { texts } from "../i18n";

const text = texts("driver");
const mostStars = 3;
/** A longer text holds more than one number, and must be free to wrap. */
const longestPhone = 22;

/** Stars, since a bare 1 would be taken for the highest. Empty for a stop with no priority. */
export function describePriority({ priority = 0 }: Pick<Stop, "priority"> = {}): string {
  if (priority <= 0) return "";
  return text.priority(priority > mostStars ? `★×${priority}` : "★".repeat(priority));
}

/** Whom to ask for, unless that is the stop's own name, and the number on one line. */
export function Contact({ stop: { contact, phone }, label }: { stop: Stop; label: string }) {
  const person = contact === label ? "" : contact;
  return (
    <>
      {person}
      {person && phone ? " · " : ""}
      {phone && <span style={{ whiteSpace: phone.length > longestPhone ? "normal" : "nowrap" }}>{phone}</span>}
    </>
  );
}
