/** Seconds after midnight from "8", "8:30", "0830", "2 pm", "26:00" or "02:00 +1". It is NaN for anything else. */
export function parseClock(typed: string): number {
  const parts = /^(\d{1,2})(?:[:.,h ]?([0-5]\d))?\s*(?:([ap])\.?m?\.?)?\s*(?:\+(\d))?$/i.exec(typed.trim());
  if (!parts) return Number.NaN;
  const [, hour, minutes = 0, half, days = 0] = parts;
  if (half && Number(hour) > 12) return Number.NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return ((Number(days) * 24 + hours) * 60 + Number(minutes)) * 60;
}
