import { signal } from "@preact/signals";
import { carrierPresets, loadCarrierPresets } from "../core";
import type { Carrier, Job } from "../core/types";
import { formatLength, lookUp } from "../i18n";
import { readValue, writeValue } from "../storage";
import { distinct } from "./packing";
import { formingText as text } from "./strings";

const savedKey = "carriers";

/** The user's own carriers, as last read. */
export const savedCarriers = signal<Carrier[]>([]);

async function readSaved(): Promise<Carrier[]> {
  savedCarriers.value = distinct((await readValue<Carrier[]>(savedKey)) ?? []);
  return savedCarriers.peek();
}

/** The user's carriers and the presets. A job goes on with those last read where storage fails. */
export async function offeredCarriers(): Promise<Carrier[]> {
  return [...(await readSaved().catch(() => savedCarriers.peek())), ...(await loadCarrierPresets())];
}

/** Keeps a carrier in place of the one with that id, or forgets that if none is given. */
export async function saveCarrier(id: string, carrier: Carrier | undefined): Promise<void> {
  const others = (await readSaved()).filter((saved) => saved.id !== id && saved.id !== carrier?.id);
  const all = carrier ? [carrier, ...others] : others;
  await writeValue(savedKey, all);
  savedCarriers.value = all;
}

/** All that a draft can choose from. Its own figures hold, in the usual order. */
export function carriersFor(job: Job, choice: Carrier | undefined): Carrier[] {
  const all = [...carrierPresets(), ...savedCarriers.value, ...(job.carriers ?? []), ...(choice ? [choice] : [])];
  return [...new Map(all.map((carrier) => [carrier.id, carrier])).values()];
}

function isPreset({ id, name }: Carrier): boolean {
  return carrierPresets().some((preset) => preset.id === id && preset.name === name);
}

/** The carrier's name; a preset's is translated. */
export function carrierName(carrier: Carrier): string {
  return (isPreset(carrier) && lookUp(text.presets, carrier.id)) || carrier.name || carrier.id;
}

/** Such as "On Euro pallets, up to 180 cm". */
export function describeChoice(carrier: Carrier): string {
  const id = isPreset(carrier) ? carrier.id : "";
  if (carrier.kind !== "pallet") return lookUp(text.inPresets, id) ?? text.inCarrier(carrierName(carrier));
  return text.onCarrier(lookUp(text.onPresets, id) ?? carrierName(carrier), formatLength(carrier.height_mm || 0));
}
