import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const products: Catalogue["products"] = {
  count: "Kiện",
  hide: (value) => `Ẩn ${value}`,
  left: (count) => `${formatNumber(count)} kiện không có trên xe`,
  product: "Sản phẩm",
  sizes: "Nhiều cỡ",
  unnamed: (ids, more) => `${ids} và ${formatNumber(more)} kiện khác`,
};
