import type { Carrier } from "../../core";
import { texts } from "../../i18n";
import type { UnitState } from "../../run";

export const unitText = texts("building");

export function carrierWords({ name, kind }: { name?: string | undefined; kind: Carrier["kind"] }): string {
  const presets: Record<string, string> = unitText.presets;
  return name ? (Object.hasOwn(presets, name) && presets[name]) || name : unitText.kinds[kind];
}

/** "For Ash Stores", or nothing if the cargo has no stop. */
export function stopWords({ stops: [first, ...more] = [] }: { stops?: string[] | undefined }): string | undefined {
  return first && unitText.forStops(first, more.length);
}

/** "Euro pallet U3, 48 cartons". */
export function unitWords(unit: UnitState): string {
  return `${carrierWords(unit)} ${unit.id}, ${(unit.kind === "tote" ? unitText.parcels : unitText.cartons)(unit.pieces)}`;
}
