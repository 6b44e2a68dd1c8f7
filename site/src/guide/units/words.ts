import type { Carrier } from "../../core";
import { texts } from "../../i18n";
import type { UnitState } from "../../run";

export const unitText = texts("building");

export function carrierWords({ name, kind }: { name?: string | undefined; kind: Carrier["kind"] }): string {
  const presets: Record<string, string> = unitText.presets;
  return name ? (Object.hasOwn(presets, name) && presets[name]) || name : unitText.kinds[kind];
}

/** "Euro pallet U3, 48 cartons". */
export function unitWords(unit: UnitState): string {
  return `${carrierWords(unit)} ${unit.id}, ${(unit.kind === "tote" ? unitText.parcels : unitText.cartons)(unit.pieces)}`;
}
