import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "Trang đầu",
  last: "Trang cuối",
  next: "Trang sau",
  previous: "Trang trước",
  range: (from, to, all) => `${from}–${to} trên ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "Hủy",
  close: "Đóng",
  failed: (value) => `Không thành công: ${value}`,
  notANumber: "Hãy nhập số.",
};
