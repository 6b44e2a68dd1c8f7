// A dispatcher deals in the goods of the list, whatever units they travel in.
import type { Job, Parcel } from "../core";

type Units = Job["units"];

/** The pieces, with what each unit holds in its place. */
export function goodsOf(pieces: readonly Parcel[], units: Units = []): Parcel[] {
  const named = new Map(units.map((unit) => [unit.id, unit]));
  return pieces.flatMap((piece) => {
    const unit = named.get(piece.id);
    const placed = new Set(unit?.plan.placements.map(({ parcel }) => parcel));
    return unit?.contents?.filter(({ id }) => placed.has(id)) ?? piece;
  });
}

/** What a vehicle takes: its goods, how many pieces they make, and the kind of each that is a unit. */
export interface Cargo {
  parcels: readonly Parcel[];
  pieces: number;
  kinds: readonly Kind[];
}

export const kinds = ["pallet", "cage", "tote"] as const;
type Kind = (typeof kinds)[number];

export function cargoOf(pieces: readonly Parcel[], { units = [], carriers = [] }: Job): Cargo {
  const aboard = new Set(pieces.map(({ id }) => id));
  // A carrier that is not listed is a preset, and those that are no pallets have their kind for an id.
  const kindOf = (id: string) =>
    carriers.find((one) => one.id === id)?.kind ?? kinds.find((kind) => kind === id) ?? "pallet";
  return {
    parcels: goodsOf(pieces, units),
    pieces: pieces.length,
    kinds: units.flatMap(({ id, carrier }) => (aboard.has(id) ? kindOf(carrier) : [])),
  };
}
