import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "Trình duyệt đã ngắt ứng dụng khỏi bộ nhớ. Đóng rồi mở lại ứng dụng; những gì đã báo xong vẫn được giữ.",
};
