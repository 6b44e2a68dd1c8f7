// The postcode table that this tablet keeps, as the file that it was given.
import { useEffect, useState } from "preact/hooks";
import { FileSession } from "../../intake";
import { deleteValue, readValue, writeValue } from "../../storage";

interface StoredTable {
  name: string;
  data: Uint8Array<ArrayBuffer>;
}

export interface Table {
  name: string;
  session: FileSession;
}

const storageKey = "postcodes";

/** The table, open for as long as its dialog is. `choose` rejects a file that is no table, and the old one stays. */
export function useTable() {
  const [table, setTable] = useState<Table>();
  useEffect(() => {
    readValue<StoredTable>(storageKey).then(
      (kept) => kept && setTable({ name: kept.name, session: new FileSession(new Blob([kept.data])) }),
      reportError,
    );
  }, []);
  useEffect(() => () => table?.session.close(), [table]);

  async function choose(file: File): Promise<Table> {
    const chosen = { name: file.name, session: new FileSession(file) };
    try {
      await chosen.session.locate([], undefined);
      await writeValue(storageKey, { name: file.name, data: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      chosen.session.close();
      throw new Error(`${file.name}: ${error instanceof Error ? error.message : error}`);
    }
    setTable(chosen);
    return chosen;
  }

  async function remove(): Promise<void> {
    await deleteValue(storageKey);
    setTable(undefined);
  }
  return { table, choose, remove };
}
