import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "浏览器已断开本应用与存储的连接。请关闭应用后重新打开；已显示完成的内容都会保留。",
};
