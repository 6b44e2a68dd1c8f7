import type { Securing } from "../../core/types";
import { ink } from "./ink";
import type { Frame } from "./oblique";

/** A bar is solid, a net meshed, blocking crossed and a strap a line, so that a grey print tells them apart. */
export function secured(entry: Securing, { left, top, right, bottom }: Frame, straps: Frame[], unit: number) {
  const { means } = entry;
  const outline = `M${left} ${top}H${right}V${bottom}H${left}Z`;
  const cords = (from: number, to: number) => {
    const count = Math.ceil((to - from) / (4 * unit));
    return Array.from({ length: count }, (_, n) => Math.round(from + ((to - from) * n) / count));
  };
  const mesh = () => [
    ...cords(left, right).map((u) => `M${u} ${top}V${bottom}`),
    ...cords(top, bottom).map((v) => `M${left} ${v}H${right}`),
  ];
  const cross = `M${left} ${top}L${right} ${bottom}M${left} ${bottom}L${right} ${top}`;
  return (
    <path
      data-means={means}
      d={
        means === "strap"
          ? straps.map((strap) => `M${strap.left} ${strap.top}V${strap.bottom}`).join("")
          : outline + (means === "net" ? mesh().join("") : cross)
      }
      fill={means === "bar" ? ink.securing : "none"}
      stroke={ink.securing}
      stroke-width={unit * { bar: 1.5, net: 0.3, blocking: 0.45, strap: 0.9 }[means]}
      stroke-linejoin="round"
    />
  );
}
