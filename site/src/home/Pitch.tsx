import { text } from "./strings";

/** Blocks of like cartons: where each begins, its cartons' size, and how many stand along and high. */
const blocks = [
  { x: 48, width: 14, height: 12, along: 3, high: 4, fill: "#3d7fe0" },
  { x: 90, width: 21, height: 16, along: 2, high: 3, fill: "#2ea873" },
  { x: 132, width: 16, height: 12, along: 2, high: 2, fill: "#d9774b" },
];
const floor = 58;

/** What Stowline does, in a picture and a line: a truck loaded in blocks, with the next piece on its way in. */
export function Pitch() {
  return (
    <div class="home-pitch">
      <svg viewBox="0 0 210 80" aria-hidden="true">
        <path d="M42 66V22H20L6 42V66ZM42 60H172V66H42Z" fill="var(--line-strong)" />
        <path d="M22 27H36V42H12Z" fill="var(--surface)" />
        <path d="M172 6H46V60H172" fill="var(--surface)" stroke="var(--line-strong)" stroke-width="2" />
        {blocks.map(({ x, along, high, width, height, fill }) =>
          Array.from({ length: along * high }, (_, n) => (
            <rect
              key={n}
              x={x + (n % along) * width}
              y={floor - (Math.floor(n / along) + 1) * height}
              width={width - 1}
              height={height - 1}
              fill={fill}
            />
          )),
        )}
        <path d="M132 22h15v11h-15z" fill="none" stroke="var(--text-2)" stroke-dasharray="2 2" />
        <path d="M183 28H154l6-5m-6 5 6 5" fill="none" stroke="var(--text-2)" stroke-width="2" />
        <path d="M188 22h15v11h-15z" fill="var(--bright)" />
        {[25, 128, 150].map((x) => (
          <circle key={x} cx={x} cy="69" r="7" fill="var(--bg)" stroke="var(--text)" stroke-width="5" />
        ))}
      </svg>
      <p>{text.pitch}</p>
    </div>
  );
}
