import type { Parcel } from "../core/types";
import type { Product, Products } from "./products";

/** Goods that stay behind for one reason. With no product, they are pieces that the list knows only by their ids. */
export interface LeftGroup<Why> {
  product: Product | undefined;
  why: Why;
  pieces: Parcel[];
}

// Up to so many pieces with only an id keep a row each, since somebody will go and look for them.
const mostListedByID = 5;

/** Groups by product and reason, the most pieces first. A unit counts as what it holds. */
export function groupLeft<Why>(products: Products, left: readonly { parcel: Parcel; why: Why }[]): LeftGroup<Why>[] {
  const byReason = new Map<Why, Map<Product | undefined, Parcel[]>>();
  for (const { parcel, why } of left) {
    const groups = byReason.get(why) ?? new Map<Product | undefined, Parcel[]>();
    byReason.set(why, groups);
    for (const piece of products.goodsOf(parcel)) {
      const product = piece.name || piece.id.includes("#") ? products.of(piece) : undefined;
      if (!groups.get(product)?.push(piece)) groups.set(product, [piece]);
    }
  }
  return [...byReason]
    .flatMap(([why, groups]) =>
      [...groups].flatMap(([product, pieces]) =>
        product || pieces.length > mostListedByID
          ? [{ product, why, pieces }]
          : pieces.map((piece) => ({ product, why, pieces: [piece] })),
      ),
    )
    .sort((a, b) => b.pieces.length - a.pieces.length);
}
