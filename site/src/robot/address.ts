/** Where a robot is, and how the tablet comes to know. */

export interface Address {
  /** The URL that `v1/job` is relative to; it ends with a slash. */
  url: string;
  token: string;
}

const storageKey = `stowline.robot ${ownUrl()}`;

/** The robot behind the server that served this page, under whatever sub-path that is. */
export function ownUrl(): string {
  return new URL(".", document.baseURI).href;
}

/** Reads an address as people type it. Empty means this page's own server; nonsense gives undefined. */
function parseUrl(typed: string): string | undefined {
  const text = typed.trim();
  if (text === "") return ownUrl();
  try {
    const url = new URL(text.includes("://") ? text : `http://${text}`);
    if (!["http:", "https:"].includes(url.protocol) || url.username || url.password) return undefined;
    return url.origin + url.pathname.replace(/(\/v1(\/job)?)?\/*$/, "/");
  } catch {
    return undefined;
  }
}

/** The addresses that typed text may mean, the likeliest first. A pairing link brings its own token. */
export function candidates(typed: string, token: string): Address[] {
  const text = typed.trim();
  // A secure page's own server is secure too, wherever it has moved to.
  const secureFirst = text !== "" && !text.includes("://") && location.protocol === "https:";
  const linked = new URLSearchParams(text.split("#")[1]).get("token");
  return (secureFirst ? [`https://${text}`, text] : [text]).flatMap((spelling) => {
    const url = parseUrl(spelling);
    return url === undefined ? [] : [{ url, token: linked ?? token.trim() }];
  });
}

/** The fragment of a link that pairs another browser or address as this one is paired. */
export function pairingFragment(): string | undefined {
  const saved = savedAddress();
  if (!saved) return undefined;
  return `#${new URLSearchParams({ token: saved.token, robot: saved.url === ownUrl() ? "" : saved.url })}`;
}

/** The code of the server that the app came from. The token of another robot is not for it. */
export function ownPairingCode(): string | undefined {
  const saved = savedAddress();
  return saved?.url === ownUrl() ? saved.token : undefined;
}

export function savedAddress(): Address | undefined {
  try {
    const { url, token } = JSON.parse(localStorage.getItem(storageKey) ?? "{}");
    return typeof url === "string" && typeof token === "string" ? { url, token } : undefined;
  } catch {
    return undefined;
  }
}

export function saveAddress(address: Address): void {
  try {
    localStorage.setItem(storageKey, JSON.stringify(address));
  } catch {
    // Storage is full or barred: the link still works until the page closes.
  }
}

/** Takes `#token=…&robot=…` out of the address bar, so that the token stays out of history and bookmarks. */
export function takePairing(): Address | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  if (!fields.has("token") && !fields.has("robot")) return undefined;
  history.replaceState(null, "", location.pathname + location.search);
  const url = parseUrl(fields.get("robot") ?? "");
  return url === undefined ? undefined : { url, token: fields.get("token") ?? "" };
}
