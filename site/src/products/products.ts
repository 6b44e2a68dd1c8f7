import type { Parcel, Unit } from "../core/types";

/** Pieces that a crew takes as the same goods. */
export interface Product {
  /** As the list has it: its name, or else its code. Empty for like pieces that have only an id each. */
  name: string;
  /** The list's code for it, where that is not its name. */
  code: string;
  color: string;
  /** A, B … Z, AA. It is printed on the pieces, so that colour never stands alone; numbers are for stops. */
  mark: string;
  /** The first of its pieces, for the size and weight. */
  piece: Parcel;
  /** Its pieces in the whole list, those inside units too. */
  count: number;
}

/** A product with its place in the list. */
type Listed = Product & { turn: number };

export interface Products {
  /** In the order of the list. */
  all: Product[];
  /** A piece's product. That of a unit is the one that it holds most of. */
  of(piece: Parcel): Product;
  /** What a unit holds, or else the piece itself. */
  goodsOf(piece: Parcel): readonly Parcel[];
  /** How many of each product some pieces are or hold, in the order of the list. */
  count(pieces: Iterable<Parcel>): [product: Product, count: number][];
}

// Okabe and Ito's seven, then five of Paul Tol's: both sets are made for colour-blind readers.
const colors = [
  "#56b4e9",
  "#e69f00",
  "#009e73",
  "#f0e442",
  "#0072b2",
  "#d55e00",
  "#cc79a7",
  "#cceeff",
  "#882255",
  "#999933",
  "#ffcccc",
  "#332288",
];

function markOf(index: number): string {
  return (index >= 26 ? markOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** The code of a piece's line, without the number that tells repeated lines apart. A line of one piece has none. */
function lineOf({ id, quantity = 1 }: Parcel): string {
  const end = quantity > 1 ? id.length : id.lastIndexOf("#");
  return end < 0 ? "" : id.slice(0, end).replace(/ \(\d+\)$/, "");
}

/** The planner's key (core/internal/product) without the stop, so that goods keep one colour wherever they go. */
function keyOf(piece: Parcel): string {
  const { name = "", length_mm, width_mm, height_mm, weight_kg = 0 } = piece;
  return `${length_mm} ${width_mm} ${height_mm} ${weight_kg} ${lineOf(piece)}\t${name}`;
}

/** The products of a job's lines or of a run's pieces. Give a whole fleet's, and its vehicles share their colours. */
export function productsIn(
  pieces: Iterable<Parcel>,
  units: readonly Pick<Unit, "id" | "contents">[] = [],
  order: readonly string[] = [],
): Products {
  const numbers = new Map(order.map((key, number) => [key, number]));
  const contents = new Map(units.map((unit) => [unit.id, unit.contents]));
  const byKey = new Map<string, Listed>();
  const byPiece = new Map<Parcel, Listed>();
  const all: Listed[] = [];
  let unnumbered = numbers.size;

  function goodsOf(piece: Parcel): readonly Parcel[] {
    const inside = contents.get(piece.id);
    return inside?.length ? inside : [piece];
  }

  function listed(piece: Parcel): Listed {
    const key = keyOf(piece);
    let product = byKey.get(key);
    if (!product) {
      const number = numbers.get(key) ?? unnumbered++;
      const color = colors[number % colors.length] ?? "";
      product = { name: "", code: "", color, mark: markOf(number), piece, count: 0, turn: all.length };
      nameAfter(product, lineOf(piece) || piece.id);
      byKey.set(key, product);
      all.push(product);
    }
    byPiece.set(piece, product);
    return product;
  }

  function of(piece: Parcel): Listed {
    const known = byPiece.get(piece);
    if (known || goodsOf(piece)[0] === piece) return known ?? listed(piece);
    const [main] = count([piece]).reduce((most, one) => (one[1] > most[1] ? one : most));
    byPiece.set(piece, main);
    return main;
  }

  function count(some: Iterable<Parcel>): [Listed, number][] {
    const counts = new Map<Listed, number>();
    for (const piece of some) {
      for (const one of goodsOf(piece)) {
        const product = byPiece.get(one) ?? listed(one);
        counts.set(product, (counts.get(product) ?? 0) + (one.quantity || 1));
      }
    }
    return [...counts].sort(([a], [b]) => a.turn - b.turn);
  }

  for (const piece of pieces) {
    for (const one of goodsOf(piece)) listed(one).count += one.quantity || 1;
  }
  // One piece's id does not stand for the others.
  for (const product of all) if (product.count > 1) nameAfter(product, lineOf(product.piece));
  return { all, of, goodsOf, count };
}

// Beyond this many, letters no longer help to compare two vehicles.
const mostShared = 100;

/** The `product_order` by which a part of these products keeps their letters and colours. */
export function orderOf({ all }: Products): string[] {
  return all.slice(0, mostShared).map(({ piece }) => keyOf(piece));
}

// A list with no codes makes them of its names, cut to about so many characters.
const nameInID = 38;

function nameAfter(product: Product, code: string): void {
  product.name = product.piece.name || code;
  product.code = product.name === code || (code.length >= nameInID && product.name.startsWith(code)) ? "" : code;
}
