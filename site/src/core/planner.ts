import wasmURL from "go:wasm";
import { Host } from "./host";
import type { Fault, Job, Preset, Scan, Settings, Space, Vehicle } from "./types";

/** The worker that holds the open run and answers the screens. Searches have their own. */
export const core = new Host(wasmURL);

export const presets = (): Promise<Preset[]> => core.call("presets");

/** The defaults; the height limit is 0, meaning the vehicle's height. */
export const defaultRules = (): Promise<Settings> => core.call("default_rules");

/** The built-in sample: 300 parcels and a scan of a partly loaded truck. */
export const sample = (): Promise<Job> => core.call("sample");

/** Lists what is wrong with a job; empty if it is valid. */
export const validate = (job: Job): Promise<Fault[]> => core.call("validate", job);

export const survey = (vehicle: Vehicle, scan: Scan): Promise<Space> => core.call("survey", { vehicle, scan });

/** Each decoder takes JSON or MessagePack, and rejects with the place and cause of a fault. */
export const decodeJob = (bytes: Uint8Array): Promise<Job> => core.call("decode_job", bytes);
export const decodeScan = (bytes: Uint8Array): Promise<Scan> => core.call("decode_scan", bytes);
export const decodeEvents = (bytes: Uint8Array): Promise<unknown[]> => core.call("decode_events", bytes);
