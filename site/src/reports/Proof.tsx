import type { VNode } from "preact";
import { Findings, PhotoFigure, VoidSeal, departureText as words } from "../departure";
import { formatNumber, formatSize, formatTime, formatWeight } from "../i18n";
import { type Figures, reasonText } from "../overview";
import type { Departure, Sealing, Session } from "../run";
import { vehicleName } from "../setup";
import { Banner } from "../ui";
import { Facts } from "./Cover";
import { NotSecured } from "./NotSecured";
import { Signatures } from "./Sheet";
import { chunksOf } from "./slices";
import { text, unitText } from "./strings";
import { describeCargo } from "./units/cargo";
import { contentsParts } from "./units/contents";
import { joined } from "./Visit";

const idsAPart = 500;

/** The proof of loading. Under a seal it gives the check of that moment, and otherwise that of now. */
export function proofParts(run: Session, departure: Departure, figures: Figures): VNode[] {
  const { seals, photos } = departure;
  const last = seals.at(-1);
  const standing = last?.seal.ended ? undefined : last;
  const { check } = standing ?? departure;
  const { vehicle } = run.job;
  const aboard = run.state.value.loaded.map(({ parcel }) => parcel);
  const { units } = figures;
  const facts = [
    [text.vehicle, `${vehicleName(vehicle)}, ${formatSize(vehicle)}`],
    [units.size > 0 ? unitText.piecesAboard : text.parcels, formatNumber(check.parcels)],
    ...(units.size > 0 ? [[unitText.goods, describeCargo(units, aboard)]] : []),
    [text.weight, check.weight_kg > 0 ? formatWeight(check.weight_kg) : "–"],
    [words.sealed, standing ? formatTime(standing.seal.time) : "–"],
    [words.loader, standing?.seal.loader ?? "–"],
    [words.number, standing?.seal.number ?? "–"],
  ];
  const earlier = seals.map(({ seal }) => seal).filter(({ ended }) => ended);
  const absent = check.absent.map(
    ({ parcel, why, unit }) => `${parcel} (${joined(unit, why ? reasonText[why] : words.notReached)})`,
  );
  return [
    <div class="stack departure-proof">
      <header class="reports-cover">
        <h2>{run.summary.value.name}</h2>
        <p class="muted small">
          Stowline · {words.proof} · {formatTime(Date.now())}
        </p>
      </header>
      <VoidSeal seal={last?.seal} />
      {!standing && (
        <Banner tone="warn" title={words.notSealed}>
          {words.notSealedHint}
        </Banner>
      )}
      <Facts facts={facts} />
      <Findings check={check} />
      <NotSecured
        vehicle={vehicle}
        steps={run.state.value.securing.filter(({ state }) => state !== "done")}
        titled={false}
      />
      <Signatures />
      <div class="departure-photos">
        {photos.map((photo) => (
          <PhotoFigure key={photo.id} photo={photo} />
        ))}
      </div>
    </div>,
    ...listParts(words.earlierSeals, earlier.map(earlierSeal), "; "),
    ...listParts(words.absent(absent.length), absent),
    ...listParts(words.cancelledAboard(check.cancelled.length), check.cancelled),
    ...listParts(units.size > 0 ? unitText.piecesAboard : words.aboard(aboard.length), aboard),
    ...contentsParts(figures, aboard),
  ];
}

function earlierSeal({ time, loader, number, ended = "void", ended_time = time }: Sealing): string {
  const made = [number, loader, formatTime(time)].filter(Boolean).join(" · ");
  return `${made} (${words.ended[ended]}, ${formatTime(ended_time)})`;
}

function listParts(title: string, items: string[], between = ", "): VNode[] {
  const runs = chunksOf(items, idsAPart).map((some) => <p class="small reports-id">{some.join(between)}</p>);
  return runs.length > 0 ? [<h3>{title}</h3>, ...runs] : [];
}
