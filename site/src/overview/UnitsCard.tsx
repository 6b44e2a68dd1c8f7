import { ChevronRight } from "lucide-preact";
import { useContext, useMemo, useState } from "preact/hooks";
import { formatLength, formatWeight, lookUp } from "../i18n";
import type { Session } from "../run";
import { ShownUnits } from "../scene";
import { carrierName } from "../setup";
import { Banner, Card, TextField, usePages } from "../ui";
import { Chip } from "./Chip";
import { goesByProduct, productSwatch, stopSwatch } from "./colors";
import { foundIn } from "./contents";
import type { Figures } from "./figures";
import { formingText as text } from "./strings";

/** A unit to look into, and the ids of the pieces in it to point out. */
export interface OpenUnit {
  id: string;
  found?: string[] | undefined;
}

const mostNamed = 8;

/** Lists the units in the order of loading, and finds a carton in them. */
export function UnitsCard({ figures, onOpen }: { figures: Figures; onOpen: (open: OpenUnit) => void }) {
  const shown = useContext(ShownUnits);
  const [query, setQuery] = useState("");
  const sought = query.trim().toLowerCase();
  const all = useMemo(() => {
    const ids = new Set([...figures.plan.placements.map(({ parcel }) => parcel), ...shown.keys()]);
    return [...ids].flatMap((id, index) => {
      const [one, piece] = [shown.get(id), figures.pieces.get(id)];
      return one && piece ? [{ ...one, piece, aboard: index < figures.plan.placements.length }] : [];
    });
  }, [shown, figures]);
  const matches = useMemo(
    () =>
      all
        .map((row) => ({ ...row, found: sought ? foundIn(row.unit, sought) : [] }))
        .filter(
          ({ unit, piece, found }) =>
            found.length > 0 || `${piece.id} ${piece.barcode ?? unit.label ?? ""}`.toLowerCase().includes(sought),
        ),
    [all, sought],
  );
  const { rows, pager } = usePages(matches, 12);
  if (all.length === 0) return null;
  return (
    <Card title={text.title} class="overview-units">
      <TextField
        label={text.find}
        hideLabel
        name="find-unit"
        inputMode="search"
        placeholder={text.find}
        value={query}
        onChange={setQuery}
      />
      {rows.length === 0 && <p class="muted">{text.noMatch}</p>}
      <div class="columns">
        {rows.map(({ unit, carrier, piece, aboard, found }) => (
          <button key={unit.id} type="button" class="choice" onClick={() => onOpen({ id: unit.id, found })}>
            <Chip
              {...(goesByProduct(figures.plan.route)
                ? productSwatch(figures.products, piece)
                : stopSwatch(figures.stopByID.get(piece.stop ?? "")?.number ?? 0))}
            />
            <span class="titled">
              <strong>
                {unit.id} · {piece.name || carrierName(carrier)}
              </strong>
              <span class="muted small">
                {[
                  text.count(unit.plan.placements.length),
                  formatLength(piece.height_mm),
                  formatWeight(piece.weight_kg ?? 0),
                ].join(" · ")}
              </span>
              {found.length > 0 && <span class="small">{text.found(found.length)}</span>}
              {!aboard && <span class="small">{text.notLoaded}</span>}
            </span>
            <ChevronRight aria-hidden="true" />
          </button>
        ))}
      </div>
      {pager}
    </Card>
  );
}

/** Says which lines were to go into units and do not. */
export function LooseNotice({ session }: { session: Session }) {
  const { formed } = session.summary.value;
  const { job } = session;
  const named = useMemo(() => [...new Set(job.parcels?.flatMap(({ carrier }) => carrier || []))], [job]);
  if (named.some((id) => job.carriers?.length || lookUp(text.presets, id))) {
    return (
      <Banner tone="warn" title={text.belt}>
        {text.beltHint}
      </Banner>
    );
  }
  const lines = formed?.loose ?? [];
  if (lines.length === 0) return null;
  const told = lines.slice(0, mostNamed).map(({ parcel, reason }) => {
    const name = job.parcels?.find(({ id }) => id === parcel)?.name ?? "";
    return `${parcel.startsWith(name) ? parcel : `${parcel} ${name}`} (${text.looseReasons[reason]})`;
  });
  return (
    <Banner tone="warn" title={text.wentLoose(lines.length)}>
      {told.join(", ")} {lines.length > mostNamed && text.more(lines.length - mostNamed)}
    </Banner>
  );
}
