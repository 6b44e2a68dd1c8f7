import { History, MapPin, MapPinOff } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Stop } from "../../core/types";
import { Banner, Button } from "../../ui";
import { placeText } from "../strings";
import { book, positionOf, sourceOf } from "./book";
import { depot, labelOf, PlaceDialog, type Placing, placeable, type Target } from "./PlaceDialog";

const mostNames = 4;

const namesOf = (stops: Stop[]) =>
  stops.slice(0, mostNames).map(labelOf).join("; ") + (stops.length > mostNames ? "…" : "");

/** Says which stops have no position, or one that their list did not give, and offers to place them. */
export function PlaceNotices({ job, onEdit }: Placing) {
  const [targets, setTargets] = useState<Target[]>();
  const { all, missing, postcode, remembered } = useMemo(() => {
    const stops = placeable(job);
    const from = (source: string) => stops.filter((stop) => sourceOf(stop) === source);
    const without = job.distances?.length ? [] : stops.filter((stop) => !positionOf(stop));
    return { all: stops, missing: without, postcode: from("postcode"), remembered: from("remembered") };
  }, [job, book.value]);
  const lacksDepot = !job.depot && !job.distances?.length && all.length > 0;
  const button = (label: string, stops: Stop[], last: Target[] = []) => (
    <Button icon={MapPin} onClick={() => setTargets([...stops.map(({ id }) => id), ...last])}>
      {label}
    </Button>
  );
  return (
    <>
      {(missing.length > 0 || lacksDepot) && (
        <Banner
          icon={MapPinOff}
          title={missing.length > 0 ? placeText.missing(missing.length) : placeText.noDepot}
          actions={button(placeText.place, missing, lacksDepot ? [depot] : [])}
        >
          {namesOf(missing)}
        </Banner>
      )}
      {postcode.length > 0 && (
        <Banner tone="warn" title={placeText.byPostcode(postcode.length)} actions={button(placeText.refine, postcode)}>
          {namesOf(postcode)}
        </Banner>
      )}
      {remembered.length > 0 && (
        <Banner
          icon={History}
          title={placeText.recalled(remembered.length)}
          actions={button(placeText.review, remembered)}
        >
          {namesOf(remembered)}
        </Banner>
      )}
      {targets && <PlaceDialog {...{ job, onEdit, targets }} onClose={() => setTargets(undefined)} />}
    </>
  );
}
