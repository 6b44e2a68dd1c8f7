import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const products: Catalogue["products"] = {
  count: "개수",
  hide: (name) => `${name} 숨기기`,
  left: (count) => `${formatNumber(count)}개 미적재`,
  product: "품목",
  sizes: "여러 크기",
  unnamed: (ids, more) => `${ids} 외 ${formatNumber(more)}개`,
};
