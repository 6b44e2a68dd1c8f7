/** What a key press meant. `part` belongs to a scan and must do nothing else. */
export type Meaning = "enter" | "part" | "other";

// Keys further apart than this are not one code. It leaves room for a slow Bluetooth scanner.
const longestGapMS = 1000;
// A scanner set to CR LF sends Enter twice.
const suffixMS = 400;
// A scanner with no suffix is known by its speed, and its code ends with a pause.
const burst = { leastLength: 4, mostMSPerKey: 60, pauseMS: 300 };

/** Tells a scanner that types its code from a person or a pedal pressing Enter. */
export class Wedge {
  private code = "";
  private firstKeyAt = 0;
  private lastKeyAt = Number.NEGATIVE_INFINITY;
  private suffixUntil = Number.NEGATIVE_INFINITY;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onCode: (code: string) => void) {}

  press(event: KeyboardEvent): Meaning {
    const now = event.timeStamp;
    if (now - this.lastKeyAt > longestGapMS) this.code = "";
    const isEnter = event.key === "Enter" || event.code === "Enter" || event.code === "NumpadEnter";
    if (isEnter || event.key === "Tab") {
      if (this.code) this.finish(now + suffixMS);
      if (now < this.suffixUntil) return "part";
      return isEnter ? "enter" : "other";
    }
    const character = characterOf(event);
    if (!character || event.repeat || (character === " " && !this.code)) return "other";
    if (!this.code) this.firstKeyAt = now;
    this.code += character;
    this.lastKeyAt = now;
    this.stop();
    if (this.code.length >= burst.leastLength && now - this.firstKeyAt <= this.code.length * burst.mostMSPerKey) {
      this.timer = setTimeout(() => this.finish(now + longestGapMS), burst.pauseMS);
    }
    return "part";
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private finish(suffixUntil: number): void {
    const code = this.code.trim();
    this.stop();
    this.code = "";
    this.suffixUntil = suffixUntil;
    if (code) this.onCode(code);
  }
}

// Each key's character on a US keyboard, without and with Shift.
const punctuation: Record<string, string> = {
  Minus: "-_",
  Equal: "=+",
  Period: ".>",
  Comma: ",<",
  Slash: "/?",
  Semicolon: ";:",
};

/** Under a Korean layout a scanner's K arrives as ㅏ or as "Process", so the key's place decides. */
function characterOf({ key, code, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): string | undefined {
  if (ctrlKey || metaKey || altKey) return undefined;
  if (/^[ -~]$/.test(key)) return key;
  if (key.length > 1 && key !== "Process" && key !== "Unidentified") return undefined;
  const [, letter, digit] = /^(?:Key([A-Z])|(?:Digit|Numpad)(\d))$/.exec(code) ?? [];
  if (letter) return shiftKey ? letter : letter.toLowerCase();
  if (digit) return shiftKey ? ")!@#$%^&*("[Number(digit)] : digit;
  return punctuation[code]?.[Number(shiftKey)];
}
