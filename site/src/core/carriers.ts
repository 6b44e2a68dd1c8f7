import { signal } from "@preact/signals";
import { core } from "./planner";
import type { Carrier } from "./types";

const presets = signal<Carrier[]>([]);
let asked: Promise<Carrier[]> | undefined;

export function loadCarrierPresets(): Promise<Carrier[]> {
  asked ??= core.call<Carrier[]>("carriers").then(
    (all) => (presets.value = all),
    (error) => {
      asked = undefined;
      throw error;
    },
  );
  return asked;
}

/** The built-in carriers, or none while they are on the way. Reading them while rendering follows their arrival. */
export function carrierPresets(): Carrier[] {
  loadCarrierPresets().catch(reportError);
  return presets.value;
}
