import { Banner } from "../ui";
import { FileTooLarge } from "./reader";
import { text } from "./strings";

export function ReaderFailure({ failure }: { failure: unknown }) {
  const tooLarge = failure instanceof FileTooLarge;
  return (
    <Banner tone="danger" title={tooLarge ? text.tooLarge(failure.limitMB) : text.readerFailed}>
      {!tooLarge && <p lang="en">{failure instanceof Error ? failure.message : String(failure)}</p>}
      <p>{text.untouched}</p>
    </Banner>
  );
}
