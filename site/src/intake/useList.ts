import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Carrier } from "../core/types";
import { readValue } from "../storage";
import { recall, remember } from "./layouts";
import { FileSession } from "./reader";
import type { ListOptions, ListOutcome } from "./types";

interface ListState {
  options: ListOptions;
  /** The last outcome that had a reading stays in sight when a later option is refused. */
  outcome?: ListOutcome;
  /** What went wrong with the reader itself, or with the file's size. */
  failure?: unknown;
  recalled: boolean;
  busy: boolean;
}

/** The ids of the carriers that the user keeps from set-up, which a column may name. A list is read even if storage fails. */
async function ownCarriers(): Promise<string[]> {
  const saved = await readValue<Carrier[]>("carriers").catch(() => undefined);
  return saved?.map(({ id }) => id) ?? [];
}

/** Reads a file, and again whenever the user changes an option. */
export function useList(file: Blob) {
  const session = useMemo(() => new FileSession(file), [file]);
  const [state, setState] = useState<ListState>({ options: {}, recalled: false, busy: true });
  const latest = useRef(0);
  // The layout under which this file will next be looked up, which is before any answer is applied.
  const layout = useRef("");

  async function read(asked: ListOptions, mayRecall: boolean) {
    const turn = ++latest.current;
    setState((old) => ({ ...old, options: asked, busy: true }));
    try {
      let options = asked;
      const carriers = await ownCarriers();
      let outcome = await session.readList({ ...options, carriers });
      if (mayRecall) layout.current = outcome.reading?.table?.layout ?? "";
      const answers = mayRecall ? recall(layout.current) : undefined;
      const again = answers && (await session.readList({ ...answers, ...options, carriers }));
      if (again?.reading) [options, outcome] = [{ ...answers, ...options }, again];
      if (turn !== latest.current) return;
      setState((old) => ({
        options,
        outcome: { ...(old.outcome?.reading && { reading: old.outcome.reading }), ...outcome },
        recalled: mayRecall ? !!again?.reading : old.recalled && Object.keys(options).length > 0,
        busy: false,
      }));
    } catch (failure) {
      if (turn === latest.current) setState((old) => ({ ...old, failure, busy: false }));
    }
  }

  useEffect(() => {
    void read({}, true);
    return () => {
      latest.current++;
      session.close();
    };
  }, [session]);

  return {
    ...state,
    change(options: ListOptions) {
      const otherTable = options.sheet !== state.options.sheet || options.header_row !== state.options.header_row;
      void read(options, otherTable);
    },
    /** Reads it with the vehicles of another file, or with its own again. */
    setVehicles(vehicles: Blob | undefined) {
      session.setVehicles(vehicles);
      const { vehicles: _passedOver, vehicle_columns: _columns, ...options } = state.options;
      void read(options, false);
    },
    /** Reads the file as if it had never been seen. */
    reset: () => void read({}, false),
    remember: () => remember(layout.current, state.options),
  };
}
