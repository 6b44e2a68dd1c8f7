import { isLight } from "../scene";
import type { Swatch } from "./colors";

/** A colour with its mark, as it appears on the parcels. */
export function Chip({ color, mark }: Swatch) {
  return (
    <span class="overview-chip" style={{ background: color, color: isLight(color) ? "#000000" : "#ffffff" }}>
      {mark}
    </span>
  );
}
