import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "ブラウザーが保存領域との接続を切りました。アプリを閉じて開き直してください。完了と表示された内容は残っています。",
};
