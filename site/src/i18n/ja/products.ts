import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const products: Catalogue["products"] = {
  count: "個数",
  hide: (name) => `${name}を非表示`,
  left: (count) => `${formatNumber(count)}個が未積載`,
  product: "商品",
  sizes: "各種サイズ",
  unnamed: (ids, more) => `${ids}ほか${formatNumber(more)}件`,
};
