import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const products: Catalogue["products"] = {
  count: "件数",
  hide: (name) => `隐藏 ${name}`,
  left: (count) => `${formatNumber(count)} 件未装车`,
  product: "商品",
  sizes: "多种尺寸",
  unnamed: (ids, more) => `${ids} 及另外 ${formatNumber(more)} 件`,
};
