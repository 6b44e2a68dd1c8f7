import moduleURL from "go:wasm/lists";
import { Host, type Location, type Stop, type Vehicle } from "../core";
import type { Outcome, Place } from "../core/generated/postcode";
import type { Sheet } from "../core/generated/workbook";
import type { ListOptions, ListOutcome, ScanOptions, ScanOutcome } from "./types";

// Go holds files to its limits. These only spare the page from loading what Go would refuse.
const listLimitMB = 50;
const scanLimitMB = 200;

export class FileTooLarge extends Error {
  readonly limitMB: number;

  constructor(limitMB: number) {
    super(`the file is larger than ${limitMB} MB`);
    this.limitMB = limitMB;
  }
}

/** One file in a worker of its own, so that nothing in the file can harm the planner or outlast its dialog. */
export class FileSession {
  readonly #file: Blob;
  readonly #host = new Host(moduleURL);
  #opened: Promise<unknown> | undefined;
  #closed = false;
  #vehicles: Blob | undefined;

  constructor(file: Blob) {
    this.#file = file;
  }

  readList(options: ListOptions): Promise<ListOutcome> {
    return this.#ask("list", options, listLimitMB);
  }

  /** Takes the list's vehicles from another file from now on, or with none from the list itself. */
  setVehicles(file: Blob | undefined): void {
    this.#vehicles = file;
    this.#opened = undefined;
  }

  readScan(vehicle: Vehicle, options: ScanOptions): Promise<ScanOutcome> {
    return this.#ask("scan", { vehicle, options }, scanLimitMB);
  }

  /** With a postcode table: looks up the stops that have no coordinates. */
  locate(stops: Stop[], depot: Location | undefined): Promise<Outcome> {
    return this.#ask("locate", { stops, depot }, listLimitMB);
  }

  landmarks(corners: readonly [southWest: Location, northEast: Location]): Promise<Place[]> {
    return this.#ask("landmarks", corners, listLimitMB);
  }

  close(): void {
    this.#closed = true;
    this.#host.stop();
  }

  async #ask<T>(op: string, args: object, limitMB: number): Promise<T> {
    if (Math.max(this.#file.size, this.#vehicles?.size ?? 0) > limitMB * 2 ** 20) throw new FileTooLarge(limitMB);
    this.#opened ??= this.#open();
    try {
      await this.#opened;
      return await this.#call<T>(op, args);
    } catch (error) {
      // After a crash the worker is new, and needs the file again.
      this.#opened = undefined;
      throw error;
    }
  }

  async #open(): Promise<void> {
    await this.#call("open", new Uint8Array(await this.#file.arrayBuffer()));
    if (this.#vehicles) await this.#call("vehicles", new Uint8Array(await this.#vehicles.arrayBuffer()));
  }

  #call<T>(op: string, args: object): Promise<T> {
    return this.#closed ? Promise.reject(new Error("the file was closed")) : this.#host.call(op, args);
  }
}

/** A cargo list to fill in, as CSV. */
export function template(language: string): Promise<string> {
  const host = new Host(moduleURL);
  return host.call<string>("template", language).finally(() => host.stop());
}

/** Tables as an XLSX file. The library that reads lists writes it. */
export async function workbook(sheets: Sheet[]): Promise<Blob> {
  const host = new Host(moduleURL);
  const data = await host.call<Uint8Array>("workbook", sheets).finally(() => host.stop());
  return new Blob([data.slice()], { type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" });
}
